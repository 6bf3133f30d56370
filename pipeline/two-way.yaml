# The nominal cell, pushed and pulled. It yields both ways, so it gets the hysteretic law.
limits: {reference: 2 %}
checks: [../fea-data/checks/two-way-history.csv]
references:
  - data: ../fea-data/chains/chain3-pulse.csv
    scenario: scenarios/chain3-pulse.yaml
    export-sha256: 5b26392dcb3546b6
