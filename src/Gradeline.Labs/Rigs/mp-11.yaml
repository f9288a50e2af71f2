# The MP-11 pneumatic robot. Its data sheet gives the strokes and the pressure, and nothing of the cylinders.
format: 1
limits:
  stroke: 0.5 mm
  angle: 1 deg (assumed)
  time: 0.01 s (assumed)
  p_supply: class 2.5 of 1 MPa (assumed)
  load: 5 g (assumed)
  scatter: 0.05 mm (assumed)
  d_needle: 0.01 mm (assumed)
ranges:
  p_supply: 0 to 0.5 MPa
  load: 0 to 1 kg
experiments:
  actuator-timing:
    rows:
      - {axis: extend, stroke: 200 mm}
      - {axis: lift, stroke: 65 mm}
      - {axis: turn, angle: 120 deg}
      - {axis: shift, stroke: 25 mm}
      - {axis: rotate, angle: 180 deg}
  actuator-load:
    rows:
      - {axis: extend, stroke: 200 mm}
  actuator-pressure:
    rows:
      - {axis: extend, stroke: 200 mm}
      - {axis: lift, stroke: 65 mm}
      - {axis: turn, angle: 120 deg}
  # The arm's cylinder, with values chosen so that it meets the data sheet at 0.4 MPa with 1 kg.
  actuator-dynamics:
    rows:
      - axis: extend
        stroke: 200 mm
        bore: 25 ± 0.1 mm (assumed)
        rod: 10 ± 0.1 mm (assumed)
        dead_volume: 20 ± 5 cm3 (assumed)
        mass: 2.5 ± 0.5 kg (assumed)
        d: 1.4 ± 0.1 mm (assumed)
        friction: 30 ± 10 N (assumed)
        damping: 60 ± 30 N*s/m (assumed)
