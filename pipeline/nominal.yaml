# The study for fea-data/nominal.csv. A data file needs none; docs/studies.md lists the keys.
parameters: {tb: 1 mm}
limits: {reference: 0.3 %}
scenarios: [scenarios/impact.yaml]
references:
  - data: ../fea-data/chains/chain5.csv
    scenario: scenarios/chain5.yaml
    export-sha256: d3becbf1e5873426
