apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: phold
spec:
  model:
    name: phold
    parameters:
      entities: 1024
      startEvents: 1
      lookahead: 0.1
      mean: 1
      remote: 0.25
  endTime: 10000
  synchronization: conservative   # or optimistic
  lpsPerPeu: 2
