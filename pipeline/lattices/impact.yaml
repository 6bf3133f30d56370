# A striker hits the middle of a plane lattice of honeycomb cells. `epfit lammps` writes the run.
model: ../../models/nominal.yaml
system: lattice
lattice: {type: triangular, size: [36, 60], spacing: 60 mm, mass: 100 g, patch: 360 mm}
drive: {type: impact, mass: 12 kg, velocity: 1.7 m/s}
duration: 64 ms
record: {samples: 17}
