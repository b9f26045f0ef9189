apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: flocking-study
spec:
  model:
    name: flocking
    parameters:
      entities: 1000
      side: 350
  steps: 300
  lpsPerPeu: 2
  placement: random
  replications: 5
  sweep:
    model.parameters.range: [5, 10, 15]
    migration.heuristic: [none, auto]
  study:
    warmupSteps: 100
