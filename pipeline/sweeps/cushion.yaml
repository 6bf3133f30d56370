# Cushion curves: which beam thickness stops a mass most gently, from each height?
#   epfit sweep pipeline/sweeps/cushion.yaml -o reports/cushion
scenario: ../scenarios/drop.yaml
models: [../../models/tb0.8.yaml, ../../models/nominal.yaml, ../../models/tb1.2.yaml]
vary:
  drive.height: [100 mm, 200 mm, 400 mm]
  drive.mass: {from: 50 g, to: 400 g, count: 8}
