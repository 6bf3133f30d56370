# The drop that fea-data/chains/drop2.csv solves with both cells meshed.
model: ../../models/nominal.yaml
chain: {cells: 2, mass: 0.5 kg, wall: 61 N/mm}
drive: {type: impact, mass: 2 kg, velocity: 0.85 m/s}
duration: 72 ms
record: {samples: 481}
