# What head must the pump give to send 50 L/s of petrol to two terminals?
format: 1
title: A pump and two terminals
density: 740 kg/m3
viscosity: 0.55 cSt
roughness: 0.04 mm
velocity_heads: no

reservoirs:
  depot: {level: 0 m}
  east: {level: 10 m}
  west: {level: 13 m}
pumps:
  pump: {from: depot, to: outlet, head: ? m, efficiency: 70 %}
pipes:
  main: {from: outlet, to: tee, L: 2 km, d: 200 mm}
  to-east: {from: tee, to: east, L: 100 m, d: 125 mm}
  to-west: {from: tee, to: west, L: 150 m, d: 150 mm}

target: {link: pump, flow: 50 L/s}
