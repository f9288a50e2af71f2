# Where does a catalogue pump work, and has it enough suction head for warm water?
format: 1
title: A pump on a rising main
fluid: water
temperature: 60 °C
material: new-steel

reservoirs:
  sump: {level: 0 m}
  tower: {level: 18 m}
junctions:
  inlet: {elevation: 3.5 m}
  outlet: {elevation: 3.5 m}
pumps:
  K80:
    from: inlet
    to: outlet
    curve: [[0 m3/h, 36 m], [50 m3/h, 32 m], [80 m3/h, 24 m]]
    npsh: 4 m
    efficiency: 68 %
pipes:
  suction: {from: sump, to: inlet, L: 8 m, d: 100 mm, fittings: [{name: foot valve, zeta: 6}, elbow]}
  delivery:
    from: outlet
    to: tower
    L: 240 m
    d: 100 mm
    fittings: [{type: gate-valve, opening: 75 %}, 3 elbow, {type: bend, angle: 45 deg, radius: 300 mm}, exit]
