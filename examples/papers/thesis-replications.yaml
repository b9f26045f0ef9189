# D'Angelo 2005, section 5.4: replications side by side.
# Compare seconds.total with that of --set study.concurrency=1.
# Quick: --set replications=4
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: thesis-replications
spec:
  model:
    name: manet
    parameters:
      entities: 1000
  steps: 300
  peus: 2
  lpsPerPeu: 1
  replications: 20
  study:
    concurrency: 4
