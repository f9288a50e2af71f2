format: 1
title: A system of the first format
lambda: 0.02
wave_speed: 1000 m/s
reservoirs:
  lake: {level: 100 m}
junctions:
  gate: {elevation: 0 m}
outlets:
  air: {elevation: 0 m}
pipes:
  main: {from: lake, to: gate, L: 100 m, d: 200 mm, zeta: 1}
valves:
  V1: {from: gate, to: air, d: 200 mm, zeta: 1989}
surge:
  until: 0.15 s
  events:
    - {close: V1, over: 0 s}
