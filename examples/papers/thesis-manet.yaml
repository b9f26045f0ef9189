# D'Angelo 2005, section 4.7: broadcasts among hosts that move at random.
# Quick: --set steps=100
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: thesis-manet
spec:
  model:
    name: manet
    parameters:
      entities: 5000
      mobility: random-mobility
  steps: 1000
  lpsPerPeu: 3
  placement: random
  migration:
    cooldown: 0
  replications: 3
  sweep:
    migration.heuristic: [none, gaia, auto]
