# What bore must a siphon have to carry 15 L/s, and how deep is the vacuum at its crest?
format: 1
title: A siphon over an embankment
fluid: water
temperature: 20 °C
roughness: 0.2 mm

reservoirs:
  upper: {level: 0 m}
  lower: {level: -4 m}
junctions:
  crest: {elevation: 2 m}
pipes:
  rise: {from: upper, to: crest, length: 30 m, diameter: ? mm, fittings: [entrance]}
  fall: {from: crest, to: lower, length: 40 m, diameter: ? mm, fittings: [exit]}

target: {link: rise, flow: 15 L/s, sizes: standard}
