# A pump loses its power. How much gas must the air vessel have to keep the main from a vacuum, and within its rating?
format: 1
title: A rising main with an air vessel
roughness: 0.1 mm
wave_speed: 1100 m/s
rating: 10 bar

reservoirs:
  sump: {level: 0 m}
  tower: {level: 50 m, intake: 42 m}
junctions:
  station: {elevation: 0 m}
  knee: {elevation: 30 m}
pumps:
  pump: {from: sump, to: station, curve: [80 L/s, 60 m], efficiency: 78 %, inertia: 0.9 kg*m2, rated_speed: 1480 rpm}
pipes:
  lower: {from: station, to: knee, L: 1200 m, d: 250 mm}
  upper: {from: knee, to: tower, L: 800 m, d: 250 mm}
air_vessels:
  vessel: {at: station, gas: ? m3, inlet: 80 mm}

surge:
  events:
    - {trip: pump}
  min_pressure: 0 bar
