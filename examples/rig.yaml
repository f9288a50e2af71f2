# A rig of your own. docs/rigs.md describes the format.
format: 1
title: Bench 2, room 114

# What every experiment on it shares
limits:
  time: 0.2 s
  h: 1 mm                  # h1, h2 and so on
  d: 0.1 mm (assumed)
ranges:
  Q: 0 to 0.6 L/s

experiments:
  pipe-friction:
    constants:
      d: 12.4 mm
      L: 1.50 ± 0.005 m
      material: drawn-tube
      method: altshul-10
    limits:
      Q: 2.5 %
    columns: ["reading [mm]", "h1 [mm]", "h2 [mm]"]
    calibration:           # the rotameter
      gives: Q
      points:
        20 mm: 0.072 L/s
        80 mm: 0.205 L/s
        160 mm: 0.418 L/s

  bernoulli:
    rows:
      - {x: 0 mm, d: 26 mm}
      - {x: 90 mm, d: 16 mm}
      - {x: 250 mm, d: 26 mm}

  outflow:
    rows:
      - {nozzle: orifice, d: 6 mm}
      - {nozzle: external, d: 8 mm (assumed)}
