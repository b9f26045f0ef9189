# Ibrahim et al. 2019, table 1: the time that migration saves on one machine.
# benchmarks/lan makes table 3, on a slow network.
# Quick: --set steps=200
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: maha-costs
spec:
  model:
    name: manet
  steps: 1200
  lpsPerPeu: 4
  placement: random
  replications: 3
  sweep:
    model.parameters.messageBytes: [1, 1024]
    model.parameters.stateBytes: [100, 80000]
    migration.heuristic: [none, maha, auto]
  study:
    concurrency: 1                # runs are timed
