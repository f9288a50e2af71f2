"""The script that a student would write for examples/pipe-friction.csv: the same table, with fluids, iapws and uncertainties."""
import csv
import math
import statistics
import sys

from fluids.friction import friction_factor
from iapws import IAPWS97
from uncertainties import ufloat, wrap

G = 9.80665


def limited(value: float, limit: float):
    return ufloat(value, limit / math.sqrt(3))


def main(path: str) -> None:
    with open(path, encoding="utf-8", newline="") as file:
        rows = list(csv.reader(file))
    bore, length, roughness, celsius = (limited(*map(float, row[1].split("±"))) for row in rows[1:5])
    bore, roughness = bore / 1000, roughness / 1000
    viscosity = wrap(lambda t: IAPWS97(T=273.15 + t, P=0.101325).nu)(celsius)
    theory = wrap(lambda reynolds, relative: friction_factor(reynolds, relative))

    for label, *cells in rows[7:]:
        litres, *times, h1, h2 = map(float, cells)
        scatter = statistics.stdev(times) / math.sqrt(len(times))
        time = limited(statistics.fmean(times), 0.2) + (ufloat(0, scatter) if scatter else 0)
        speed = limited(litres, litres / 100) / 1000 / time / (math.pi * bore**2 / 4)
        reynolds = speed * bore / viscosity
        factor = 2 * G * bore * (limited(h1, 1) - limited(h2, 1)) / 1000 / (length * speed**2)
        deviation = factor / theory(reynolds, roughness / bore) - 1
        print(f"{label:>6} {reynolds.n:12.4f} {factor.n:.8f} {factor.s:.8f} {deviation.n:.6f} {deviation.s:.6f}")


if __name__ == "__main__":
    main(sys.argv[1])
