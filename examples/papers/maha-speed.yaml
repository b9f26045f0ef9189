# Ibrahim et al. 2019, section 5.1: LCR as hosts get faster.
# Quick: --set steps=360
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: maha-speed
spec:
  model:
    name: manet
  steps: 3600
  lpsPerPeu: 8
  placement: random
  migration:
    heuristic: maha
  replications: 3
  sweep:
    model.parameters.speed: [1, 11, 25]
