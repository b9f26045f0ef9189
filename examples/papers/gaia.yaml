# Bononi, D'Angelo and Donatiello 2003, section 4.2: pings to the nearest host. The paper gives no area.
# To switch migration off halfway: --set migration.stopStep=1000
# Quick: --set steps=200
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: gaia
spec:
  model:
    name: manet
    parameters:
      traffic: nearest
      sendProbability: 1
  steps: 2000
  lpsPerPeu: 3
  placement: random
  migration:
    cooldown: 0
  replications: 3
  sweep:
    model.parameters.entities: [300, 1500]
    model.parameters.mobility: [gaia-slow, gaia-fast]
    migration.heuristic: [none, gaia]
