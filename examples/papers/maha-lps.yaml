# Ibrahim et al. 2019, section 5.2: LCR and migrations as LPs are added.
# Quick: --set steps=360
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: maha-lps
spec:
  model:
    name: manet
  steps: 3600
  placement: random
  replications: 3
  sweep:
    lpsPerPeu: [2, 4, 8, 16, 32]
    migration.heuristic: [eha, maha, auto]
