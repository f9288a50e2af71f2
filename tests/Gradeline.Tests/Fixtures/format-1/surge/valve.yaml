# A valve closes at the end of a gravity main. Try `--over shortest` for the quickest closure that the pipe bears.
format: 1
title: A valve at the end of a gravity main
temperature: 10 °C
material: used-steel
rating: PN16

reservoirs:
  lake: {level: 90 m, intake: 80 m}
junctions:
  ridge: {elevation: 55 m}
  gate: {elevation: 10 m}
outlets:
  air: {elevation: 10 m}
pipes:
  upper: {from: lake, to: ridge, L: 900 m, d: 325x8 mm}
  lower: {from: ridge, to: gate, L: 600 m, d: 325x8 mm}
valves:
  V1: {from: gate, to: air, d: 200 mm, zeta: 80}

surge:
  events:
    - {close: V1, over: 2 s}
