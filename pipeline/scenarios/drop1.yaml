# The drop that fea-data/chains/drop1.csv solves with the cell meshed.
model: ../../models/nominal.yaml
chain: {cells: 1, mass: 0.5 kg, wall: 61 N/mm}
drive: {type: impact, mass: 1 kg, velocity: 1.2 m/s}
duration: 60 ms
record: {samples: 401}
