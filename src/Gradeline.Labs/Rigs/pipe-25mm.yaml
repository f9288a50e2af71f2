# A steel pipe and a line of fittings. The flow is measured over a 90-degree V-notch.
format: 1
constants:
  nu: 1e-6 ± 0 m2/s
  k: 0.5 ± 0.2 mm
  method: altshul-50
limits:
  d: 0.2 mm (assumed)
  L: 10 mm (assumed)
  h: 1 mm (assumed)
  h_weir: 0.5 mm (assumed)
experiments:
  pipe-friction:
    notation: {λ: [lambda_theory, lambda], hв: h_theory}
    constants:
      d: 25 mm
      L: 6 m
    columns: ["h_weir [mm]", "h1 [mm]", "h2 [mm]"]
  local-losses:
    notation: {ζ: [zeta_theory, zeta], hв: h_theory}
    columns: [fitting, "d1 [mm]", "d2 [mm]", "h_weir [mm]", "h1 [mm]", "h2 [mm]"]
    rows:
      - {fitting: expansion, d1: 25 mm, d2: 50 mm (assumed)}
      - {fitting: contraction, d1: 50 mm (assumed), d2: 25 mm, zeta_theory: 0.45 ± 0.05}
      - {fitting: elbow, d1: 25 mm, d2: 25 mm}
      - {fitting: gate-valve, d1: 25 mm, d2: 25 mm, opening: 50 % (assumed)}
      - {fitting: cock, d1: 25 mm, d2: 25 mm}
      - {fitting: globe-valve, d1: 25 mm, d2: 25 mm}
