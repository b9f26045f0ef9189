# D'Angelo 2005, section 6.5: play time with and without the migration of clients.
# Quick: --set endTime=60
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: thesis-games
spec:
  model:
    name: game-servers
    parameters:
      servers: 20
      clients: 2000
  endTime: 300
  lpsPerPeu: 1
  replications: 10
  sweep:
    model.parameters.migration: [none, simple, early]
