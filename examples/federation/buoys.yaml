apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: buoys
spec:
  model:
    file: Buoys.java
  endTime: 200
  lpsPerPeu: 2
  federation:
    port: 7500
    federates: 1                  # time starts when this many have joined
