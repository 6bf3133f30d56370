# A striker falls on a loose stack of five nominal cells, which stays inside their data.
model: ../../models/nominal.yaml
tension: gap
chain: {cells: 5, mass: 10 g, wall: 1 kN/mm}
drive: {type: impact, mass: 250 g, height: 200 mm}
duration: 50 ms
record: {samples: 1001}
