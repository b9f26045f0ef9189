apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: flocking
spec:
  model:
    name: flocking
    parameters:
      entities: 2000
      side: 500                 # of a square torus
      range: 10                 # how far a bird sees
  steps: 1000
  lpsPerPeu: 2
