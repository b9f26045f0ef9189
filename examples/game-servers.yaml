apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: game-servers
spec:
  model:
    name: game-servers
    parameters:
      servers: 20
      clients: 2000
      migration: simple           # none | simple | early
  endTime: 300                    # seconds
  lpsPerPeu: 2
