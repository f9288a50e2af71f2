# A day in a looped village network, whose pump follows the level in its tower.
format: 1
title: A village with a water tower
material: new-cast-iron
time: {duration: 24 h, step: 1 h, pattern_step: 3 h}
patterns:
  day: [0.3, 0.6, 1.5, 1.2, 1.0, 1.3, 1.5, 0.6]

reservoirs:
  well: {level: 95 m, position: [0, 0]}
tanks:
  tower: {elevation: 132 m, level: 2 m, max_level: 5 m, diameter: 6 m, position: [900, 400]}
junctions:
  station: {elevation: 98 m, position: [60, 0]}
  school: {elevation: 102 m, demand: 2 L/s, pattern: day, position: [400, 0]}
  market: {elevation: 104 m, demand: 3 L/s, pattern: day, position: [800, 0]}
  hill: {elevation: 112 m, demand: 1.5 L/s, pattern: day, position: [800, 300]}
  farm: {elevation: 106 m, demand: 2.5 L/s, pattern: day, position: [400, 300]}
pumps:
  pump: {from: well, to: station, curve: [14 L/s, 46 m]}
pipes:
  P1: {from: station, to: school, L: 340 m, d: 150 mm}
  P2: {from: school, to: market, L: 400 m, d: 125 mm}
  P3: {from: market, to: hill, L: 300 m, d: 100 mm}
  P4: {from: school, to: farm, L: 300 m, d: 100 mm}
  P5: {from: farm, to: hill, L: 400 m, d: 100 mm}
  P6: {from: hill, to: tower, L: 140 m, d: 150 mm}
controls:
  - LINK pump CLOSED IF NODE tower ABOVE 4.5 m
  - LINK pump OPEN IF NODE tower BELOW 1.5 m
