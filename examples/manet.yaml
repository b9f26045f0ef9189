apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: manet
spec:
  model:
    name: manet
    parameters:
      entities: 10000
      side: 10000               # of a square torus
      range: 250
      mobility: random-waypoint
      speed: 11
      sendProbability: 0.5
      messageBytes: 1
      stateBytes: 100           # padding that really travels on migration
  steps: 3600
  seed: 1
  peus: 1
  lpsPerPeu: 8
  placement: random             # random | block | spatial | graph
  migration:
    heuristic: maha             # none | gaia | eha | maha | auto
    factor: 1.1
    cooldown: 10
    window: 20
