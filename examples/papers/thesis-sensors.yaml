# D'Angelo 2005, section 4.8: a million static sensors. JAVA_OPTS=-Xmx1g is enough.
# Quick: --set model.parameters.entities=10000
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: thesis-sensors
spec:
  model:
    name: sensor
    parameters:
      entities: 1000000
  steps: 100
  lpsPerPeu: 3
  placement: spatial
