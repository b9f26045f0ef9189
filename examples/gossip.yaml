apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: gossip
spec:
  model:
    name: gossip
    parameters:
      entities: 100000          # of a generated scale-free graph
      edgesPerNode: 3
      forwardProbability: 0.6   # 1 floods
  steps: 30
  lpsPerPeu: 2
  placement: graph
