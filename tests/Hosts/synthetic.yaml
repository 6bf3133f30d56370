# A synthetic hysteretic law with every kind of branch, for the checks of the hosts. No data stand behind it.
format: epfit-model
version: 2
law: hysteretic
units: {displacement: m, force: N}
elastic: false
tension: linear
range: [-0.005, 0.016]
largest-pull: 150
rates: [0.001, 2]
wear: {reach: 0.0007, most: 0.2}
knots: [-0.005, 0, 0.002, 0.006, 0.016]
core: {force: [-60, 0, 25, 35, 110], outer-slopes: [12000, 12000]}
branches:
  - {type: slider, reach: [0.0003, 0.0005], stiffness: [20000, 20000, 18000, 12000, 15000]}
  - type: slider
    reach: [0.002, 0.0015]
    hardening: 50
    limit: 0.4
    fade: {by: wear, from: 0.002, width: 0.05}
    stiffness: [8000, 9000, 9000, 6000, 7000]
  - type: stop
    side: compression
    onset: 0.001
    share: 0.7
    fade: {by: highest, from: 0.004, width: 0.02}
    stiffness: [0, 6000, 6000, 4000, 4000]
  - {type: dashpot, time: 0.02, stiffness: [5000, 5000, 6000, 8000, 8000]}
