# Palawan et al., section 3.2: time advances faster when the regulating federate is nearer.
# Quick: --set endTime=10
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: hla-delay
spec:
  model:
    name: hla-federation
    parameters:
      regulating: federate2
      constrained: federate1
  endTime: 100
  lpsPerPeu: 1
  replications: 5
  sweep:
    model.parameters.links:
      - federate1 router; rti router; federate2 router 2e6 0.1
      - federate1 router; rti router; federate2 router 2e6 0.05
