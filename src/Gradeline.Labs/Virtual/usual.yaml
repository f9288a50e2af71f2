# The usual bench of each experiment, which lends a virtual one whatever its rig leaves open. Its values are made up.
# A seed must give the same sheet in every release, so none of them may change.
format: 1
limits:
  d: 0.1 mm
  L: 5 mm
  h: 1 mm
  h_total: 1 mm
  h_static: 1 mm
  h_weir: 0.5 mm
  dh: 1.5 mm
  h_man: 1 mm
  volume: 1 %
  meter: 0.05 L
  rise: 1 mm
  Q: 2.5 %
  time: 0.2 s
  temp: 0.5 degC
  p_atm: 0.1 kPa
experiments:
  viscosity:
    constants: {rho50: 860 kg/m3}
    limits: {rho50: 5 kg/m3, temp: 0.2 degC, time_water: 0.2 s}
  pressure-gauges:
  hydrostatics:
    constants: {depth2: 1 m, depth3: 2 m}
    limits: {depth: 5 mm, p: 0.6 kPa}
  flow-regimes:
    constants: {d: 16 mm}
  velocity-profile:
    constants: {d: 30 mm}
    limits: {r: 0.05 mm}
    rows: [{r: 0 mm}, {r: 3 mm}, {r: 6 mm}, {r: 9 mm}, {r: 12 mm}, {r: 14 mm}]
  bernoulli:
    rows:
      - {x: 0 mm, d: 30 mm}
      - {x: 80 mm, d: 22 mm}
      - {x: 140 mm, d: 16 mm}
      - {x: 240 mm, d: 22 mm}
      - {x: 360 mm, d: 30 mm}
  cavitation:
    constants: {d: 20 mm}
    limits: {p1: 4 kPa, p2: 4 kPa}
  pipe-friction:
    constants: {d: 16 mm, L: 4 m}
  local-losses:
    constants: {d1: 20 mm, d2: 20 mm}
    rows:
      - {fitting: expansion, d1: 20 mm, d2: 40 mm}
      - {fitting: contraction, d1: 40 mm, d2: 20 mm}
      - {fitting: elbow, d1: 20 mm, d2: 20 mm}
  flow-meter:
    constants: {d1: 26 mm, d2: 16 mm}
    rows: [{device: venturi}]
  weir:
    constants: {angle: 90 deg}
    limits: {h: 0.5 mm}
  outflow:
    constants: {d: 8 mm}
    limits: {H: 2 mm, x: 2 mm, y: 2 mm, p: 1 kPa}
    rows: [{nozzle: orifice, d: 8 mm}, {nozzle: external, d: 8 mm}, {nozzle: conoidal, d: 8 mm}]
  tank-draining:
    constants: {A_tank: 0.1 m2, d: 10 mm, H1: 0.8 m}
    limits: {A_tank: 1 %, H: 2 mm}
    rows: [{nozzle: orifice, d: 10 mm}, {nozzle: external, d: 10 mm}]
  jet-impact:
    constants: {d: 8 mm, gap: 30 mm}
    limits: {weight: 2 g, gap: 1 mm}
    rows: [{target: plate}, {target: cup}]
  pump:
    constants: {dz: 0.3 m}
    limits: {dz: 5 mm, p_out: 4 kPa, p_vac: 1 kPa, current: 0.05 A, voltage: 2 V}
  actuator-timing:
    constants: {p_supply: 0.45 MPa, load: 1 kg, d_needle: 0.5 mm}
    limits: {stroke: 0.5 mm, angle: 1 deg, time: 0.01 s, p_supply: 0.01 MPa, load: 5 g, scatter: 0.05 mm, d_needle: 0.01 mm}
    rows:
      - {axis: extend, stroke: 200 mm}
      - {axis: lift, stroke: 65 mm}
      - {axis: turn, angle: 120 deg}
      - {axis: shift, stroke: 25 mm}
      - {axis: rotate, angle: 180 deg}
  actuator-load:
    constants: {stroke: 200 mm, p_supply: 0.4 MPa}
    limits: {stroke: 0.5 mm, time: 0.01 s, p_supply: 0.01 MPa, load: 5 g}
  actuator-pressure:
    limits: {stroke: 0.5 mm, angle: 1 deg, time: 0.01 s, p_supply: 0.01 MPa, load: 5 g}
    rows:
      - {axis: extend, stroke: 200 mm}
      - {axis: lift, stroke: 65 mm}
      - {axis: turn, angle: 120 deg}
  actuator-dynamics:
    constants:
      bore: 25 ± 0.1 mm
      rod: 10 ± 0.1 mm
      stroke: 200 mm
      dead_volume: 20 ± 5 cm3
      mass: 2.5 ± 0.2 kg
      p_supply: 0.4 MPa
      d: 1.4 ± 0.05 mm
      friction: 30 ± 5 N
    limits: {stroke: 0.5 mm, time: 0.01 s, p_supply: 0.01 MPa, load: 5 g}
