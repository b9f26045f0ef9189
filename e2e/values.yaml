# The chart's defaults, with shorter waits.
checkpoints:
  waitSeconds: 8
  drainSeconds: 1
operator:
  affinity: &besideTheCheckpoints
    # Keeps it off the node that the tests power down, which would only make them slower.
    podAffinity:
      requiredDuringSchedulingIgnoredDuringExecution:
        - topologyKey: kubernetes.io/hostname
          labelSelector:
            matchLabels: {app.kubernetes.io/component: checkpoints}
api:
  affinity: *besideTheCheckpoints
