"""Prints the seconds that a million friction factors or Monte Carlo draws take, and then one result."""
import math
import sys
import time

import numpy as np
from fluids.friction import Clamond

COUNT = 1_000_000


def colebrook() -> tuple[float, float]:
    flows = [(4000.0 + 100.0 * i, 5e-5 * (i % 1000)) for i in range(COUNT)]
    start = time.perf_counter()
    factors = [Clamond(reynolds, roughness) for reynolds, roughness in flows]
    return time.perf_counter() - start, factors[-1]


def sampling() -> tuple[float, float]:
    """The first run of examples/pipe-friction.csv, and the upper end of its friction factor's 95 % interval."""
    start = time.perf_counter()
    random = np.random.default_rng(1)

    def limited(value: float, limit: float) -> np.ndarray:
        return random.uniform(value - limit, value + limit, COUNT)

    times = np.array([51.1, 50.7, 51.0])
    seconds = limited(times.mean(), 0.2) + times.std(ddof=1) / math.sqrt(3) * random.standard_t(2, COUNT)
    bore = limited(0.01, 5e-5)
    speed = limited(0.25e-3, 0.25e-5) / seconds / (math.pi / 4 * bore**2)
    factor = 2 * 9.80665 * bore * (limited(0.897, 1e-3) - limited(0.889, 1e-3)) / (limited(4, 0.005) * speed**2)
    summary = factor.mean(), factor.std(ddof=1), *np.quantile(factor, [0.025, 0.975])
    return time.perf_counter() - start, summary[-1]


if __name__ == "__main__":
    print(*{"colebrook": colebrook, "sampling": sampling}[sys.argv[1]](), sep="\n")
