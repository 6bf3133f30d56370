# A hysteretic spring law in SI, with compression positive: f = core(delta) + the sum of w c(delta) z over the
# branches. The core's force and each branch's stiffness c are given at the knots, and are linear between them.
format: epfit-model
version: 2
law: hysteretic
units: {displacement: m, force: N}
elastic: false
tension: linear
range: [-0.01, 0.01]
parameters:
  tb: 0.8 mm
sources:
  - file: "cell.csv"
    sha256: "00ff"
    displacement: "delta"
    force: "force"
    time: "t"
    time-unit: "ms"
settings: {}
error:
  rms: 0.003
  largest: 0.01
largest-pull: 60
rates: [0.001, 0.1]
wear: {reach: 0.001, most: 0.1}
knots: [-0.01, 0, 0.01]
core:
  force: [-20, 0, 10]
  outer-slopes: [3000, 500]
branches:
  - type: slider
    reach: [0.001, 0.003]
    stiffness: [1000, 1000, 6000]
  - type: slider
    reach: [0.001, 0.001]
    hardening: 100
    limit: 0.5
    fade: {by: wear, from: 0.003, width: 0.004}
    stiffness: [2000, 2000, 2000]
  - type: stop
    side: compression
    onset: 0.002
    share: 0.5
    fade: {by: highest, from: 0.004, width: 0.002}
    stiffness: [1000, 1000, 1000]
  - type: stop
    side: tension
    onset: 0.001
    share: 1
    fade: {by: swing, from: 0.008, width: 0.004}
    stiffness: [4000, 4000, 4000]
  - type: dashpot
    time: 2
    fade: {by: deepest, from: 0, width: 0.004}
    stiffness: [500, 500, 500]
