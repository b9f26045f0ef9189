# The proximity paper: all-pairs, squares, grid and reused distances, with and without migration.
# Quick: --set model.parameters.entities=2000
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: proximity
spec:
  model:
    name: manet
    parameters:
      entities: 8000
  steps: 30
  lpsPerPeu: 2
  placement: random
  replications: 3
  sweep:
    proximity: [all-pairs, squares, grid]
    reuseDistances: [false, true]
    migration.heuristic: [none, gaia]
  study:
    warmupSteps: 10
    concurrency: 1                # runs are timed
