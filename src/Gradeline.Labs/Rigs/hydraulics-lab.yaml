# A teaching laboratory with a bench for each experiment.
format: 1
limits:
  d: 0.1 mm (assumed)
  volume: 1 % (assumed)
  time: 0.2 s (assumed)
  temp: 0.5 degC (assumed)
experiments:
  viscosity:
  pressure-gauges:
    columns: ["p [MPa]", "p_vac [kgf/cm2]", accuracy_class, "full_scale [MPa]"]
  hydrostatics:
    constants:
      depth2: 1 m (assumed)
      depth3: 2 m (assumed)
    limits:
      depth: 5 mm (assumed)
    columns: ["p1 [kgf/cm2]", "p2 [kgf/cm2]", "p3 [kgf/cm2]"]
  flow-regimes:
    constants:
      d: 10 mm
      # The course takes 1 cSt, which water has at this temperature to within 0.4 %. A measured temperature replaces it.
      temp: 20 ± 0 degC
  bernoulli:
    limits:
      h: 1 mm (assumed)
      h_total: 1 mm (assumed)
    rows:
      - {x: 0 mm, d: 40 mm}
      - {x: 120 mm, d: 25 mm}
      - {x: 455 mm, d: 40 mm}
  pipe-friction:
    constants:
      d: 15.5 mm
      L: 15 m
      material: used-steel
      method: altshul-40
      deviation_base: measured
    limits:
      L: 20 mm (assumed)
      h: 1 mm (assumed)
  outflow:
    limits:
      H: 2 mm (assumed)
      x: 2 mm (assumed)
      y: 2 mm (assumed)
    columns: [nozzle, "d [mm]", "H [m]", "rise [mm]", "time [s]", "x [mm]", "y [mm]"]
    rows:
      - {nozzle: external, d: 10 mm}
      - {nozzle: convergent, d: 6.5 mm}
      - {nozzle: divergent, d: 14 mm}
  tank-draining:
    constants:
      A_tank: 0.28 m2 (assumed)
    limits:
      H: 2 mm (assumed)
    rows:
      - {nozzle: external, d: 10 mm}
  pump:
    constants:
      method: altshul-40
    limits:
      d: 0
    columns: ["volume [L]", "time [s]", "p_out [kgf/cm2]", "p_vac [mmHg]", "current [A]", "voltage [V]"]
