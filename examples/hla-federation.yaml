apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: hla-federation
spec:
  model:
    name: hla-federation
    parameters:
      # NODE NODE [BITS A SECOND [SECONDS OF DELAY [PACKETS IN THE QUEUE]]]
      links: |
        federate1 router
        federate2 router 2e6 0.1
        rti router
      publishers: federate1
      subscribers: federate2
      regulating: federate2
      constrained: federate1
  endTime: 60                     # seconds
  steps: 120                      # points in the report's charts
