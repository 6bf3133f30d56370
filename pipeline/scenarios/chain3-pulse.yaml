# The chain that fea-data/chains/chain3-pulse.csv solves with every cell meshed. The drive pushes and then pulls back.
model: ../../models/two-way.yaml
chain: {cells: 3, mass: 1 kg, wall: 61 N/mm}
drive: {type: pulse, amplitude: 8 mm, width: 20 ms}
duration: 0.08 s
record: {samples: 641}
