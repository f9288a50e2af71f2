"""One stroke of a double-acting cylinder by SciPy's solve_ivp: the equations, events and tolerances of `gradeline pneumatic`.

usage: stroke_peer.py METHOD name=value ...   (SI values)
Prints the stroke's time, and the median of the seconds that it took to find.
"""
import statistics
import sys
from math import hypot, pi, sqrt
from time import perf_counter

from scipy.integrate import solve_ivp

R, KAPPA, ROOM, P_ATM, CD, WALLS = 287.14, 1.4, 293.15, 101325.0, 0.7, 30.0
TOLERANCE, SMOOTHED = 1e-7, 1e-4


def nozzle(diameter: float, thermal: bool):
    size = CD * pi * diameter**2 / 4 / sqrt(R)
    critical = (2 / (KAPPA + 1)) ** (KAPPA / (KAPPA - 1)) if thermal else 0.5

    def subsonic(ratio: float) -> float:
        if not thermal:
            return sqrt(2 * ratio * (1 - ratio))
        density = ratio ** (1 / KAPPA)
        return sqrt(2 * KAPPA / (KAPPA - 1) * density * (density - ratio))

    choked, smoothed = subsonic(critical), subsonic(1 - SMOOTHED)

    def flow(p: float, t: float, other_p: float, other_t: float) -> float:
        if p < other_p:
            return -flow(other_p, other_t, p, t)
        drop = (p - other_p) / p
        near = drop / SMOOTHED
        shape = choked if 1 - drop <= critical else smoothed * near * (5 - near * near) / 4 if near < 1 else subsonic(1 - drop)
        return size * p * shape / sqrt(abs(t))

    return flow


def stroke_time(method: str, thermal: float, bore: float, rod: float, stroke: float, mass: float, p_supply: float, d_in: float,
                d_out: float, dead_volume: float, friction: float, damping: float, cushion: float = 0, d_cushion: float = 0) -> float:
    a1, a2, supply = pi * bore**2 / 4, pi * (bore**2 - rod**2) / 4, p_supply + P_ATM
    inlet, outlet = nozzle(d_in, bool(thermal)), nozzle(d_out, bool(thermal))
    needle = nozzle(d_out * d_cushion / sqrt(hypot(d_out**2, d_cushion**2)), bool(thermal))
    way, braking, has_left = 0, False, False

    def net(y) -> float:
        return (y[2] - P_ATM) * a1 - (y[3] - P_ATM) * a2

    def slope(_, y):
        x, v, p1, p2, _, t1, t2 = y.tolist() if thermal else (*y.tolist(), ROOM, ROOM)
        g1, g2 = inlet(supply, ROOM, p1, t1), (needle if braking else outlet)(p2, t2, P_ATM, ROOM)
        v1, v2 = dead_volume + a1 * x, dead_volume + a2 * (stroke - x)
        accel = ((p1 - P_ATM) * a1 - (p2 - P_ATM) * a2 - damping * v - way * friction) / mass if way else 0.0
        rise1 = (R * g1 * (ROOM if g1 > 0 else t1) - p1 * a1 * v) / v1
        rise2 = (p2 * a2 * v - R * g2 * (t2 if g2 > 0 else ROOM)) / v2
        if not thermal:
            return v, accel, rise1, rise2, g1
        rise1 = KAPPA * rise1 + (KAPPA - 1) * WALLS * (2 * a1 + pi * bore * v1 / a1) * (ROOM - t1) / v1
        rise2 = KAPPA * rise2 + (KAPPA - 1) * WALLS * (2 * a2 + pi * (bore + rod) * v2 / a2) * (ROOM - t2) / v2
        warm1 = t1 / p1 * (rise1 - (g1 * R * t1 - p1 * a1 * v) / v1)
        warm2 = t2 / p2 * (rise2 - (p2 * a2 * v - g2 * R * t2) / v2)
        return v, accel, rise1, rise2, g1, warm1, warm2

    def event(guard):
        guard.terminal, guard.direction = True, -1
        return guard

    grip = friction + 1e-9 * P_ATM * a1
    resting = [event(lambda _, y: grip - net(y)), event(lambda _, y: grip + net(y) if has_left else 1)]
    moving = [event(lambda _, y: way * y[1]), event(lambda _, y: stroke - y[0])]
    if cushion:
        moving.append(event(lambda _, y: 1 if braking == (way > 0) else way * (stroke - cushion - y[0])))

    count = 7 if thermal else 5
    state = [0, 0, P_ATM, supply, 0, ROOM, ROOM][:count]
    scales = [min(stroke / 10, dead_volume / a1), stroke / 2, P_ATM, P_ATM, P_ATM * dead_volume / (R * ROOM), ROOM, ROOM][:count]
    now = 0.0
    while True:
        run = solve_ivp(slope, (now, 3600), state, method, events=moving if way else resting, rtol=TOLERANCE,
                        atol=[TOLERANCE * scale for scale in scales])
        met = next(i for i, times in enumerate(run.t_events) if len(times))
        now, state = run.t[-1], run.y[:, -1].copy()
        if not way:
            way, has_left = 1 if met == 0 else -1, True
        elif met == 1:
            return now
        elif met == 2:
            braking = way > 0
        else:
            state[1], way = 0, 1 if net(state) > grip else -1 if net(state) < -grip else 0


def main() -> None:
    method, values = sys.argv[1], {name: float(value) for name, value in (word.split("=") for word in sys.argv[2:])}
    seconds: list[float] = []
    while len(seconds) < 3 or (len(seconds) < 15 and sum(seconds) < 1):
        start = perf_counter()
        found = stroke_time(method, **values)
        seconds.append(perf_counter() - start)
    print(found, statistics.median(seconds))


if __name__ == "__main__":
    main()
