image:
  # The images are <registry>/operator, <registry>/peu and <registry>/api.
  registry: localhost/maha
  # Empty for the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  # For the chart's own pods. PEUs take peu.defaults.imagePullSecrets.
  pullSecrets: []

# The namespaces whose runs this release serves. Empty for all, which api.enabled needs.
watchNamespaces: []

# A Secret whose entry "key" all runs' secrets derive from. Empty to have one generated, which
# needs Helm to reach the cluster: set this if you deploy the output of `helm template`.
existingKeySecret: ""

# The group that owns the pods' volumes. Set it to null where the cluster assigns one, as OpenShift does.
fsGroup: 65532

rbac:
  # Whether the built-in roles view, edit and admin cover SimulationRuns.
  aggregate: true

operator:
  # One leads. A second takes over sooner than a new pod would.
  replicas: 1
  resources:
    requests: {cpu: 100m, memory: 256Mi}
    limits: {memory: 512Mi}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

peu:
  # Lies under every run's spec.pod.
  defaults:
    resources:
      requests: {cpu: 100m}
  # The collector is set as by the maha script, which gives the reasons. These follow the image's
  # options for the JIT and the operator's for the heap, and so override them.
  javaOptions:
    - -XX:+UseParallelGC
    - -XX:NewRatio=5
    - -XX:GCTimeRatio=19
    - -XX:+UseCondCardMark
    - -XX:MaxTenuringThreshold=1
    - -XX:MetaspaceSize=128m
    - -XX:+UseTransparentHugePages
  # How long a PEU may be silent before the others count it as lost.
  peerTimeoutSeconds: 20
  # How long the last checkpoint may take when a run is drained, suspended or scaled.
  stopTimeoutSeconds: 120

# What a run's pod settings may not use, because something in the cluster grants rights by it.
reserved:
  # Prefixes of label and annotation keys, with their subdomains.
  domains:
    - kubernetes.io
    - k8s.io
    - cncf.io
    - openshift.io
    - projectcalico.org
    - cilium.io
    - ovn.org
    - istio.io
    - linkerd.io
    - hashicorp.com
    - amazonaws.com
    - azure.workload.identity
    - gke.io
  # Whole prefixes or whole keys that are allowed all the same.
  exceptions:
    - app.kubernetes.io
    - cluster-autoscaler.kubernetes.io
    - kubernetes.io/description
    - scheduling.k8s.io/group-name
  taints:
    - node-role.kubernetes.io/control-plane
    - node-role.kubernetes.io/master
    - node.kubernetes.io/unschedulable
    - CriticalAddonsOnly

# The server that keeps the checkpoints of runs that name no store of their own.
checkpoints:
  enabled: true
  size: 10Gi
  # Empty for the default class. ReadWriteOnce is enough.
  storageClassName: ""
  # Use this claim instead of making one.
  existingClaim: ""
  # The most that one run may store. 0 for no limit but the volume's.
  maxRunMebibytes: 0
  # How long a run that restarts waits for the server, before it begins again at step 0.
  waitSeconds: 300
  # How long the server outlives its own eviction, for PEUs that are drained along with it.
  drainSeconds: 15
  resources:
    requests: {cpu: 50m, memory: 128Mi}
    limits: {memory: 256Mi}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

# REST, gRPC and the dashboard, for tenants with no access to the cluster.
api:
  enabled: true
  # A Secret whose entry "token" is the administrator's, of 24 characters or more. Empty to have one
  # generated, with the same condition as existingKeySecret.
  existingTokenSecret: ""
  # Starts the name of each tenant's namespace. Empty for "<the release's namespace>-tenant-".
  tenantPrefix: ""
  # Whether tenants may upload models and heuristics, which run only in their own pods.
  allowCode: true
  # For each tenant, with bursts of five seconds' worth.
  requestsPerSecond: 100
  maxUploadMebibytes: 256
  # The volume for uploads, results and the embedded database.
  size: 20Gi
  storageClassName: ""
  existingClaim: ""
  database:
    # Such as jdbc:postgresql://host/maha. Empty for the embedded database.
    url: ""
    # A Secret with the entries "username" and "password".
    existingSecret: ""
  oidc:
    # Empty to accept only the service's own tokens.
    issuer: ""
    audience: maha
    # The claim that holds the tenant's name.
    tenantClaim: maha_tenant
  resources:
    requests: {cpu: 100m, memory: 384Mi}
    limits: {memory: 1Gi}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}
