# A teaching laboratory with a bench for each experiment.
format: 1
limits:
  d: 0.1 mm (assumed)
  volume: 1 % (assumed)
  time: 0.2 s (assumed)
  temp: 0.5 degC (assumed)
experiments:
  viscosity:
    notation: {Тводи: time_water, Трід: time}
  pressure-gauges:
    columns: ["p [MPa]", "p_vac [kgf/cm2]", accuracy_class, "full_scale [MPa]"]
  hydrostatics:
    notation: {М1: p1, М2: p2, М3: p3, Р2: p2_theory, Р3: p3_theory, δ2: deviation2, δ3: deviation3}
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
    notation: {hw: dh, hм: h_local, hд: h_loss, λд: lambda, λр: lambda_theory, δλ: deviation}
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
    notation: {ω: [A_tank, A], Δh: rise, Z: y, Vт: v_ideal, Vд: v, φд: Cv, μд: Cd, μт: Cd_theory}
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
    notation: {tдосл: time, tт: time_theory}
    constants:
      A_tank: 0.28 m2 (assumed)
      # The course drains the tank through this nozzle. A sheet may name another.
      nozzle: external
      d: 10 mm
    limits:
      H: 2 mm (assumed)
    rows:
      - {nozzle: external, d: 10 mm}
      - {nozzle: convergent, d: 6.5 mm}
      - {nozzle: divergent, d: 14 mm}
  pump:
    notation: {Nн: P_hydraulic, Nв: P_shaft}
    constants:
      method: altshul-40
    limits:
      d: 0
    columns: ["volume [L]", "time [s]", "p_out [kgf/cm2]", "p_vac [mmHg]", "current [A]", "voltage [V]"]
