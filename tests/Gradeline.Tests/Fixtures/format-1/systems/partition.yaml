# 80 L/s enters a tank with a partition. How high does the water stand in each part?
format: 1
title: A tank with a partition

junctions:
  first: {inflow: 80 L/s}
  second: {}
outlets:
  air: {elevation: 0 m}
orifices:
  partition: {from: first, to: second, d: 100 mm, cd: 0.62}
  nozzle-1: {from: first, to: air, d: 100 mm, cd: 0.82}
  nozzle-2: {from: second, to: air, d: 100 mm, cd: 0.82}
