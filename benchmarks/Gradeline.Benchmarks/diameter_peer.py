"""Prints the seconds taken to size a pipeline for each pair of flow and head in a file, and then the diameters."""
import math
import sys
import time

from fluids.friction import friction_factor
from scipy.optimize import brentq

LENGTH, ZETA, ROUGHNESS, VISCOSITY, GRAVITY = 150.0, 4.5, 1e-4, 1.3e-6, 9.80665


def excess(d: float, flow: float, head: float) -> float:
    v = 4 * flow / (math.pi * d * d)
    factor = friction_factor(v * d / VISCOSITY, ROUGHNESS / d)
    return (factor * LENGTH / d + ZETA) * v * v / (2 * GRAVITY) - head


with open(sys.argv[1], encoding="utf-8") as lines:
    pairs = [tuple(map(float, line.split())) for line in lines]
start = time.perf_counter()
diameters = [brentq(excess, 0.005, 2.0, args=pair) for pair in pairs]
print(time.perf_counter() - start, *diameters, sep="\n")
