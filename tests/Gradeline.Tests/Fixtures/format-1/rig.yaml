format: 1
title: A bench of the first format
limits:
  h: 1 mm
  d: 0.1 mm (assumed)
ranges:
  Q: 0 to 0.6 L/s
experiments:
  pipe-friction:
    constants: {d: 16 mm, L: 2.00 ± 0.005 m, material: drawn-tube, method: blasius}
    limits: {Q: 2.5 %}
    columns: ["reading [mm]", "h1 [mm]", "h2 [mm]"]
    calibration:
      gives: Q
      points: {0 mm: 0 L/s, 100 mm: 0.4 L/s}
  bernoulli:
    rows:
      - {x: 0 mm, d: 26 mm}
      - {x: 90 mm, d: 16 mm}
