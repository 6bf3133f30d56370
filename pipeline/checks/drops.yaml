# The nominal model under a striker, and against fully meshed drops:
#   epfit validate models/nominal.yaml pipeline/checks/drops.yaml -o reports/drops
data: ../../fea-data/nominal.csv
scenarios: [../scenarios/drop.yaml]
references:
  - {data: ../../fea-data/chains/drop1.csv, scenario: ../scenarios/drop1.yaml}
  # The striker leaves for good at 64 ms. Then cell 2 is pulled and yields in reverse, which the Hermite law cannot do.
  - {data: ../../fea-data/chains/drop2.csv, scenario: ../scenarios/drop2.yaml, end: 65 ms}
