# A straight pipe with two piezometers. The flow is timed into a measuring vessel.
format: 1
limits:
  d: 0.1 mm (assumed)
  L: 5 mm (assumed)
  h: 1 mm (assumed)
  volume: 1 % (assumed)
  time: 0.2 s (assumed)
  temp: 0.5 degC (assumed)
experiments:
  pipe-friction:
    notation: {е: k, "hд,тр": h_loss, "hр,тр": h_theory, λд: lambda, λр: lambda_theory}
    constants:
      d: 16 mm
      L: 1.9 m
      method: frenkel-zones
