apiVersion: sim.maha.io/v1alpha1
kind: SimulationRun
metadata:
  name: manet-trace
spec:
  model:
    name: manet
    parameters:
      trace: data/campus.movements   # 40 made-up walkers, some late and some early to leave
      range: 50
      secondsPerStep: 2
  steps: 1800                        # the trace's hour
