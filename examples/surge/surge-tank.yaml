# A turbine's gate closes in two stages, and the water of the tunnel swings against a surge tank.
format: 1
title: A tunnel with a surge tank
lambda: 0.015
wave_speed: 1200 m/s

reservoirs:
  lake: {level: 120 m, intake: 100 m}
  tailrace: {level: 0 m}
junctions:
  shaft: {elevation: 90 m}
  turbine: {elevation: 2 m}
pipes:
  tunnel: {from: lake, to: shaft, L: 2400 m, d: 2 m}
  penstock: {from: shaft, to: turbine, L: 240 m, d: 1.6 m}
valves:
  gate: {from: turbine, to: tailrace, d: 1.6 m, zeta: 250}
surge_tanks:
  tank: {at: shaft, diameter: 6 m, throttle: 1.2 m}

surge:
  events:
    - {move: gate, law: [[0 s, 100 %], [3 s, 30 %], [10 s, 0 %]]}
