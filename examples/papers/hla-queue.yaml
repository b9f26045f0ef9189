# Palawan et al., section 3.1: the first queue, metrics.queue.federate1>router, is M/M/1.
# Quick: --set endTime=20000
apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: hla-queue
spec:
  model:
    name: hla-federation
    parameters:
      bandwidth: 1000
      delay: 0.01
      queuePackets: 1000
      updateRate: 1
      updateBytes: 110
  endTime: 200000
  lpsPerPeu: 1
  replications: 10
