# Three bores in series. A change of bore is listed with the narrower pipe.
format: 1
title: Three pipes between two tanks
method: altshul-10
roughness: 0.3 mm

reservoirs:
  upper: {level: 10 m}
  lower: {level: 0 m}
junctions:
  A: {elevation: -1 m}
  B: {elevation: -1 m}
pipes:
  P1: {from: upper, to: A, L: 300 m, d: 300 mm, fittings: [entrance]}
  P2:
    from: A
    to: B
    L: 100 m
    d: 200 mm
    fittings:
      - {type: contraction, from: 300 mm}
      - {type: expansion, to: 250 mm}
  P3: {from: B, to: lower, L: 200 m, d: 250 mm, fittings: [exit]}
