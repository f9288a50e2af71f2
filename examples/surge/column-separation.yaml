# Bergant and Simpson's rig at Adelaide (1999), at 1.4 m/s. The valve's coefficient is what gives that velocity.
format: 1
title: Column separation in a copper pipe
wave_speed: 1319 m/s
vapour_pressure: 1.7 kPa

reservoirs:
  upper: {level: 22 m, intake: 0 m}
  lower: {level: 17 m}
junctions:
  valve: {elevation: 2.03 m}
pipes:
  copper: {from: upper, to: valve, L: 37.23 m, d: 22.1 mm, material: drawn-tube}
valves:
  ball: {from: valve, to: lower, d: 22.1 mm, zeta: ?}
target: {link: copper, velocity: 1.4 m/s}

surge:
  events:
    - {close: ball, over: 9 ms}
  friction: unsteady
  until: 0.8 s
