# The GS-2 bench, fed from a head tank.
format: 1
limits:
  d: 0.1 mm (assumed)
  h: 1 mm (assumed)
  h_total: 1 mm (assumed)
  h_static: 1 mm (assumed)
  Q: 2.5 % (assumed)
  time: 0.2 s (assumed)
  temp: 0.5 degC (assumed)
ranges:
  Q: 0 to 1 L/s
experiments:
  velocity-profile:
    notation: {рм: p_receiver, hвх: h_receiver, ri: r, h2: h_static, "h*2i": h_total}
    constants:
      d: 17 mm
      rings: equal
    limits:
      r: 0.05 mm (assumed)
    rows: [{r: 8 mm}, {r: 6.5 mm}, {r: 5 mm}, {r: 3.5 mm}, {r: 2 mm}]
  flow-regimes:
    constants:
      d: 17 mm
  bernoulli:
    notation: {рм: p_receiver, hвх: h_receiver, l: x, "h*max": h_total}
    rows:
      - {x: 135 mm, d: 14 mm}
      - {x: 510 mm, d: 28 mm}
      - {x: 890 mm, d: 14 mm}
  cavitation:
    notation: {рн: p_atm, рм1: p1, рм2: p2}
    constants:
      d: 20 mm
  pipe-friction:
    constants:
      d: 14 mm
      L: 180 mm
      method: sublayer
  local-losses:
    notation: {hr оп: e_loss, hr: e_loss, ξм оп: zeta, λоп: lambda, сср: v1, S: []}
    constants:
      method: sublayer
      cock_state: throttling
    columns: ["Q [L/s]", "h1 [mm]", "h2 [mm]", "h3 [mm]", "h4 [mm]", "h5 [mm]", "h6 [mm]"]
    rows:
      - {fitting: pipe, d1: 14 mm, d2: 14 mm, L: 180 mm}
      - {fitting: expansion, d1: 14 mm, d2: 28 mm}
      - {fitting: contraction, d1: 28 mm, d2: 14 mm}
      - {fitting: bend, d1: 14 mm, d2: 14 mm}
      - {fitting: cock, d1: 14 mm, d2: 14 mm}
  outflow:
    notation: {рм: p, Q2: Q, Q2ид: Q_ideal, C2ср: v, C2ид: v_ideal, S0: A}
    ranges:
      H: 1.46 to 2.1 m
    columns: [nozzle, "d [mm]", "H [m]", "Q [L/s]", "x1 [mm]", "y1 [mm]", "x2 [mm]", "y2 [mm]"]
