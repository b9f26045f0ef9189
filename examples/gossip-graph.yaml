apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: gossip-graph
spec:
  model:
    name: gossip
    parameters:
      graph: data/villages.csv  # four made-up villages, joined in a row
      source: ash1
  steps: 30
  lpsPerPeu: 4
  placement: graph
