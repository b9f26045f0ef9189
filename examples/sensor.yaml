apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: sensor
spec:
  model:
    name: sensor
    parameters:
      entities: 40000
      dutyCycle: 0.3            # the part of the time that a sensor listens
      sensorsPerSink: 100
      alertProbability: 0.00002
  steps: 1000
  lpsPerPeu: 2
