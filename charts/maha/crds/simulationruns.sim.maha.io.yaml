# Generated from io.maha.spec. To update: mvn test -pl crds -am -Dregenerate
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: simulationruns.sim.maha.io
spec:
  group: sim.maha.io
  scope: Namespaced
  names:
    kind: SimulationRun
    plural: simulationruns
    singular: simulationrun
    shortNames:
    - simrun
  versions:
  - name: v1alpha1
    served: true
    storage: true
    subresources:
      status: {}
      scale:
        specReplicasPath: .spec.peus
        statusReplicasPath: .status.peus
        labelSelectorPath: .status.selector
    additionalPrinterColumns:
    - name: Phase
      type: string
      jsonPath: .status.phase
    - name: Progress
      type: string
      jsonPath: .status.progress
    - name: PEUs
      type: integer
      jsonPath: .spec.peus
    - name: LCR
      type: number
      jsonPath: .status.lcr
    - name: Migrations
      type: integer
      jsonPath: .status.migrations
    - name: Restarts
      type: integer
      jsonPath: .status.restarts
      priority: 1
    - name: Digest
      type: string
      jsonPath: .status.digest
      priority: 1
    - name: Age
      type: date
      jsonPath: .metadata.creationTimestamp
    schema:
      openAPIV3Schema:
        description: "One run of a simulation, spread over pods."
        type: object
        required:
        - spec
        properties:
          spec:
            required:
            - model
            type: object
            x-kubernetes-validations:
            - fieldPath: .steps
              message: "steps is required, or endTime for an event-driven model"
              rule: has(self.steps) || has(self.endTime)
            - rule: has(self.steps) == has(oldSelf.steps)
              fieldPath: .steps
              message: defines the experiment and cannot be changed
            - rule: has(self.endTime) == has(oldSelf.endTime)
              fieldPath: .endTime
              message: defines the experiment and cannot be changed
            - rule: has(self.synchronization) == has(oldSelf.synchronization)
              fieldPath: .synchronization
              message: defines the experiment and cannot be changed
            - rule: has(self.federation) == has(oldSelf.federation)
              fieldPath: .federation
              message: defines the experiment and cannot be changed
            - rule: dyn(self).sweep == dyn(oldSelf).sweep
              fieldPath: .sweep
              message: defines the experiment and cannot be changed
            properties:
              model:
                description: The model to run.
                properties:
                  name:
                    description: "The model's name, as `maha models` lists it. It is required unless file holds exactly one model."
                    maxLength: 253
                    minLength: 1
                    type: string
                  file:
                    description: A .java file or a jar with a model of your own.
                    maxLength: 4096
                    minLength: 1
                    type: string
                  parameters:
                    additionalProperties:
                      x-kubernetes-preserve-unknown-fields: true
                      maxItems: 0
                      maxProperties: 0
                    default: {}
                    description: "The model's parameters, each a number, a string or a boolean. `maha models` lists them."
                    maxProperties: 256
                    type: object
                type: object
                x-kubernetes-validations:
                - message: set name or file
                  rule: has(self.name) || has(self.file)
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              steps:
                description: "The length of a time-stepped run. An event-driven run is cut into this many equal steps, at whose ends it reports, migrates and saves: by default up to 1,000."
                minimum: 1
                type: integer
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              endTime:
                description: "The length of an event-driven run, which handles the events before this time."
                maximum: 1000000000000000
                minimum: 0
                type: number
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              synchronization:
                description: "How LPs keep time. By default, what the model needs: an event-driven one is conservative, or optimistic if it has no lookahead."
                enum:
                - conservative
                - optimistic
                - time-stepped
                type: string
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              federation:
                description: Lets outside programs join an event-driven run.
                properties:
                  port:
                    default: 7500
                    description: "The gRPC port for federates, on the loopback address of PEU 0."
                    maximum: 65535
                    minimum: 1024
                    type: integer
                  federates:
                    default: 1
                    description: How many federates must have joined before time starts.
                    maximum: 256
                    minimum: 0
                    type: integer
                  timeoutSeconds:
                    default: 60
                    description: "How long they may take to join, and how long one may hold the run up before it is dismissed."
                    maximum: 2147483647
                    minimum: 1
                    type: integer
                type: object
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              seed:
                default: 1
                description: Seeds every random stream. The same seed gives the same digest on any layout.
                type: integer
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              peus:
                default: 1
                description: "The number of processes, which on Kubernetes are pods. Changing it rescales a running simulation."
                maximum: 1024
                minimum: 1
                type: integer
              lpsPerPeu:
                default: 1
                description: The number of logical processes (LPs) in each PEU. Each is one thread.
                maximum: 256
                minimum: 1
                type: integer
              placement:
                default: graph
                description: "How entities are dealt to LPs at the start: shuffled, by consecutive ids, in compact regions, or so that few of the model's edges are cut. Without a graph, graph is spatial."
                enum:
                - block
                - graph
                - random
                - spatial
                type: string
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              migration:
                default: {}
                description: When entities move between LPs.
                properties:
                  heuristic:
                    default: auto
                    description: "The rule that proposes moves. Built in: none, gaia, eha, maha and auto."
                    maxLength: 253
                    minLength: 1
                    type: string
                  file:
                    description: "A .java file or a jar with heuristics of your own, for heuristic to name."
                    maxLength: 4096
                    minLength: 1
                    type: string
                  factor:
                    default: 1.1
                    description: The ratio of remote to local interactions at which an entity wants to move.
                    maximum: 1000000
                    minimum: 0
                    type: number
                  cooldown:
                    default: 10
                    description: The steps that an entity stays on an LP before it may move again.
                    maximum: 1000000000
                    minimum: 0
                    type: integer
                  window:
                    default: 20
                    description: The interactions that an entity gathers between evaluations.
                    maximum: 1000000000
                    minimum: 1
                    type: integer
                  startStep:
                    default: 0
                    description: The first step in which entities may move.
                    minimum: 0
                    type: integer
                  stopStep:
                    description: "The first step in which they no longer may. If absent, they may until the end."
                    minimum: 0
                    type: integer
                  balance:
                    default: count
                    description: "Whether LPs get equal shares of the entities, or shares that follow their measured speed."
                    enum:
                    - count
                    - speed
                    type: string
                type: object
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              proximity:
                default: grid
                description: How an LP finds the receivers of a broadcast.
                enum:
                - all-pairs
                - grid
                - squares
                type: string
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              cellSize:
                default: 0
                description: "The side of the proximity grid's cells, or 0 to have it chosen."
                minimum: 0
                type: number
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              reuseDistances:
                default: false
                description: Whether two entities that broadcast to each other share one distance test.
                type: boolean
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              replications:
                default: 1
                description: "How many runs are made of each point, with consecutive seeds from seed on."
                maximum: 10000
                minimum: 1
                type: integer
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              sweep:
                default: {}
                description: "Lists of values, by a path such as model.parameters.range or migration.heuristic. Each combination is a point of the study."
                maxProperties: 16
                type: object
                additionalProperties:
                  type: array
                  maxItems: 1000
                  items:
                    x-kubernetes-preserve-unknown-fields: true
                    maxItems: 0
                    maxProperties: 0
              study:
                default: {}
                description: How replications are run and measured.
                properties:
                  concurrency:
                    description: "The most runs at a time, if memory allows; 1 runs them back to back. If absent it is 4, or for `maha run` as many more as fill the machine's cores."
                    maximum: 64
                    minimum: 1
                    type: integer
                  warmupSteps:
                    default: 0
                    description: "The first steps of each run, which its result leaves out of all totals."
                    minimum: 0
                    type: integer
                  precision:
                    description: Ends a point's replications once one measure is known well enough.
                    properties:
                      measure:
                        description: "A measure of summary.csv, such as lcr or metrics.delay.mean."
                        maxLength: 253
                        minLength: 1
                        type: string
                      relative:
                        description: "The greatest half-width of its 95% interval, as a fraction of its mean."
                        maximum: 1
                        minimum: 0
                        type: number
                      minReplications:
                        default: 5
                        description: The replications that are made in any case.
                        maximum: 10000
                        minimum: 2
                        type: integer
                    required:
                    - measure
                    - relative
                    type: object
                type: object
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              snapshots:
                default: {}
                description: "For `maha run`, when all entities are written as CSV."
                properties:
                  everySteps:
                    default: 0
                    description: "Write every entity at step 0, at each multiple of this step and at the last, or 0 for never."
                    minimum: 0
                    type: integer
                type: object
                x-kubernetes-validations:
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              files:
                default: {}
                description: "On Kubernetes, where the files are that the spec names. `maha run` looks beside the spec."
                properties:
                  configMap:
                    description: "A ConfigMap in the run's namespace, whose keys are the files' names."
                    maxLength: 253
                    pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                    type: string
                  image:
                    description: A container image that holds the files.
                    maxLength: 1024
                    pattern: "^[A-Za-z0-9][A-Za-z0-9_.:/@-]*$"
                    type: string
                  volumeClaim:
                    description: "A PersistentVolumeClaim that holds the files. All PEUs mount it, read-only."
                    maxLength: 253
                    pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                    type: string
                  path:
                    description: The files' folder within the image or the claim.
                    maxLength: 512
                    pattern: "^/?[A-Za-z0-9_-][A-Za-z0-9_.-]*(/[A-Za-z0-9_-][A-Za-z0-9_.-]*)*/?$"
                    type: string
                  url:
                    description: "Set by the service: where PEUs fetch the files, and send the run's output."
                    maxLength: 1024
                    pattern: "^https?://[A-Za-z0-9.-]+(:[0-9]{1,5})?(/[A-Za-z0-9_.-]+)*$"
                    type: string
                type: object
                x-kubernetes-validations:
                - message: "set at most one of configMap, image, volumeClaim and url"
                  rule: "[has(self.configMap), has(self.image), has(self.volumeClaim), has(self.url)].filter(set, set).size() <= 1"
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              checkpoint:
                default: {}
                description: When and where the run is saved.
                properties:
                  everySteps:
                    default: 0
                    description: "Save after each multiple of this step, or 0 for never."
                    minimum: 0
                    type: integer
                  everySeconds:
                    description: "Save after this much time, or 0 for never. On Kubernetes it is 60 if neither interval is set."
                    maximum: 2147483647
                    minimum: 0
                    type: integer
                  directory:
                    description: "For `maha run`, a folder in which each run gets its own. Kubernetes ignores it and uses the installation's store."
                    maxLength: 4096
                    minLength: 1
                    type: string
                  volumeClaim:
                    description: "On Kubernetes, an existing PersistentVolumeClaim to save to. All PEUs mount it, so it must be ReadWriteMany unless they share a node."
                    maxLength: 253
                    pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                    type: string
                  s3:
                    description: An S3-compatible store to save to.
                    properties:
                      endpoint:
                        description: "The store's URL, such as https://s3.eu-west-1.amazonaws.com."
                        maxLength: 1024
                        pattern: "^https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:.]+\\])(:[0-9]{1,5})?/?$"
                        type: string
                      bucket:
                        description: An existing bucket.
                        maxLength: 63
                        pattern: "^[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$"
                        type: string
                      prefix:
                        default: maha
                        description: "A folder in the bucket, in which each run gets its own."
                        maxLength: 512
                        pattern: "^[A-Za-z0-9_-][A-Za-z0-9_.-]*(/[A-Za-z0-9_-][A-Za-z0-9_.-]*)*/?$"
                        type: string
                      region:
                        default: us-east-1
                        description: The region that requests are signed for.
                        maxLength: 63
                        pattern: "^[A-Za-z0-9_-]+$"
                        type: string
                      credentialsSecret:
                        description: "On Kubernetes, a Secret in the run's namespace with the keys maha-access-key-id and maha-secret-access-key. `maha run` reads AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY from its environment."
                        maxLength: 253
                        pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                        type: string
                    required:
                    - bucket
                    - endpoint
                    type: object
                type: object
                x-kubernetes-validations:
                - message: "set at most one of directory, volumeClaim and s3"
                  rule: "[has(self.directory), has(self.volumeClaim), has(self.s3)].filter(set, set).size() <= 1"
                - rule: self == oldSelf
                  message: defines the experiment and cannot be changed
              suspend:
                default: false
                description: "On Kubernetes, true saves the run and frees its pods, and false resumes it."
                type: boolean
              backoffLimit:
                default: 6
                description: How many times the run may restart after losing a PEU before it fails.
                maximum: 1000000
                minimum: 0
                type: integer
              activeDeadlineSeconds:
                description: How long the run may be active before it fails. Resuming a suspended run resets the clock.
                maximum: 2147483647
                minimum: 1
                type: integer
              ttlSecondsAfterFinished:
                description: "On Kubernetes, how long after its end the run is deleted. If absent, it is kept."
                maximum: 2147483647
                minimum: 0
                type: integer
              startupDeadlineSeconds:
                default: 600
                description: "On Kubernetes, how long an attempt may wait for all of its pods to run before the run fails."
                maximum: 2147483647
                minimum: 1
                type: integer
              pod:
                default: {}
                description: "On Kubernetes, settings for the pods of all PEUs."
                properties:
                  resources:
                    description: Requests and limits. Memory that is not set is estimated from the run.
                    properties:
                      claims:
                        items:
                          properties:
                            name:
                              type: string
                            request:
                              type: string
                          type: object
                        type: array
                      limits:
                        additionalProperties:
                          anyOf:
                          - type: integer
                          - type: string
                          x-kubernetes-int-or-string: true
                        type: object
                      requests:
                        additionalProperties:
                          anyOf:
                          - type: integer
                          - type: string
                          x-kubernetes-int-or-string: true
                        type: object
                    type: object
                  nodeSelector:
                    additionalProperties:
                      type: string
                    description: Labels that a node must have.
                    maxProperties: 64
                    type: object
                  affinity:
                    description: "Node and pod affinity. Without pod affinity, a run's pods spread over the nodes."
                    properties:
                      nodeAffinity:
                        properties:
                          preferredDuringSchedulingIgnoredDuringExecution:
                            items:
                              properties:
                                preference:
                                  properties:
                                    matchExpressions:
                                      items:
                                        properties:
                                          key:
                                            type: string
                                          operator:
                                            type: string
                                          values:
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchFields:
                                      items:
                                        properties:
                                          key:
                                            type: string
                                          operator:
                                            type: string
                                          values:
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                  type: object
                                weight:
                                  type: integer
                              type: object
                            type: array
                          requiredDuringSchedulingIgnoredDuringExecution:
                            properties:
                              nodeSelectorTerms:
                                items:
                                  properties:
                                    matchExpressions:
                                      items:
                                        properties:
                                          key:
                                            type: string
                                          operator:
                                            type: string
                                          values:
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchFields:
                                      items:
                                        properties:
                                          key:
                                            type: string
                                          operator:
                                            type: string
                                          values:
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                  type: object
                                type: array
                            type: object
                        type: object
                      podAffinity:
                        properties:
                          preferredDuringSchedulingIgnoredDuringExecution:
                            items:
                              properties:
                                podAffinityTerm:
                                  properties:
                                    labelSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                      type: object
                                    matchLabelKeys:
                                      items:
                                        type: string
                                      type: array
                                    mismatchLabelKeys:
                                      items:
                                        type: string
                                      type: array
                                    namespaceSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                      type: object
                                    namespaces:
                                      items:
                                        type: string
                                      type: array
                                    topologyKey:
                                      type: string
                                  type: object
                                weight:
                                  type: integer
                              type: object
                            type: array
                          requiredDuringSchedulingIgnoredDuringExecution:
                            items:
                              properties:
                                labelSelector:
                                  properties:
                                    matchExpressions:
                                      items:
                                        properties:
                                          key:
                                            type: string
                                          operator:
                                            type: string
                                          values:
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      type: object
                                  type: object
                                matchLabelKeys:
                                  items:
                                    type: string
                                  type: array
                                mismatchLabelKeys:
                                  items:
                                    type: string
                                  type: array
                                namespaceSelector:
                                  properties:
                                    matchExpressions:
                                      items:
                                        properties:
                                          key:
                                            type: string
                                          operator:
                                            type: string
                                          values:
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      type: object
                                  type: object
                                namespaces:
                                  items:
                                    type: string
                                  type: array
                                topologyKey:
                                  type: string
                              type: object
                            type: array
                        type: object
                      podAntiAffinity:
                        properties:
                          preferredDuringSchedulingIgnoredDuringExecution:
                            items:
                              properties:
                                podAffinityTerm:
                                  properties:
                                    labelSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                      type: object
                                    matchLabelKeys:
                                      items:
                                        type: string
                                      type: array
                                    mismatchLabelKeys:
                                      items:
                                        type: string
                                      type: array
                                    namespaceSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: string
                                              operator:
                                                type: string
                                              values:
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          type: object
                                      type: object
                                    namespaces:
                                      items:
                                        type: string
                                      type: array
                                    topologyKey:
                                      type: string
                                  type: object
                                weight:
                                  type: integer
                              type: object
                            type: array
                          requiredDuringSchedulingIgnoredDuringExecution:
                            items:
                              properties:
                                labelSelector:
                                  properties:
                                    matchExpressions:
                                      items:
                                        properties:
                                          key:
                                            type: string
                                          operator:
                                            type: string
                                          values:
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      type: object
                                  type: object
                                matchLabelKeys:
                                  items:
                                    type: string
                                  type: array
                                mismatchLabelKeys:
                                  items:
                                    type: string
                                  type: array
                                namespaceSelector:
                                  properties:
                                    matchExpressions:
                                      items:
                                        properties:
                                          key:
                                            type: string
                                          operator:
                                            type: string
                                          values:
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      type: object
                                  type: object
                                namespaces:
                                  items:
                                    type: string
                                  type: array
                                topologyKey:
                                  type: string
                              type: object
                            type: array
                        type: object
                    type: object
                  tolerations:
                    description: Taints that the pods tolerate.
                    items:
                      properties:
                        effect:
                          type: string
                        key:
                          type: string
                        operator:
                          type: string
                        tolerationSeconds:
                          type: integer
                        value:
                          type: string
                      type: object
                    maxItems: 64
                    type: array
                  labels:
                    additionalProperties:
                      type: string
                    description: Labels for the pods. Keys that the installation reserves are refused.
                    maxProperties: 64
                    type: object
                  annotations:
                    additionalProperties:
                      type: string
                    description: Annotations for the pods. Keys that the installation reserves are refused.
                    maxProperties: 64
                    type: object
                  schedulerName:
                    description: The scheduler that places the pods.
                    maxLength: 253
                    pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                    type: string
                  imagePullSecrets:
                    description: Secrets in the run's namespace to pull the image with.
                    items:
                      properties:
                        name:
                          type: string
                      type: object
                    maxItems: 16
                    type: array
                type: object
              peuGroups:
                default: []
                description: "On Kubernetes, settings for some PEUs. The groups take consecutive PEUs in order, from PEU 0."
                items:
                  properties:
                    count:
                      description: "How many PEUs the group takes, if the run has that many left."
                      maximum: 1024
                      minimum: 1
                      type: integer
                    pod:
                      description: "Settings laid over spec.pod: maps are merged key by key, and lists are replaced."
                      properties:
                        resources:
                          description: Requests and limits. Memory that is not set is estimated from the run.
                          properties:
                            claims:
                              items:
                                properties:
                                  name:
                                    type: string
                                  request:
                                    type: string
                                type: object
                              type: array
                            limits:
                              additionalProperties:
                                anyOf:
                                - type: integer
                                - type: string
                                x-kubernetes-int-or-string: true
                              type: object
                            requests:
                              additionalProperties:
                                anyOf:
                                - type: integer
                                - type: string
                                x-kubernetes-int-or-string: true
                              type: object
                          type: object
                        nodeSelector:
                          additionalProperties:
                            type: string
                          description: Labels that a node must have.
                          maxProperties: 64
                          type: object
                        affinity:
                          description: "Node and pod affinity. Without pod affinity, a run's pods spread over the nodes."
                          properties:
                            nodeAffinity:
                              properties:
                                preferredDuringSchedulingIgnoredDuringExecution:
                                  items:
                                    properties:
                                      preference:
                                        properties:
                                          matchExpressions:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                operator:
                                                  type: string
                                                values:
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchFields:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                operator:
                                                  type: string
                                                values:
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                        type: object
                                      weight:
                                        type: integer
                                    type: object
                                  type: array
                                requiredDuringSchedulingIgnoredDuringExecution:
                                  properties:
                                    nodeSelectorTerms:
                                      items:
                                        properties:
                                          matchExpressions:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                operator:
                                                  type: string
                                                values:
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchFields:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                operator:
                                                  type: string
                                                values:
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                        type: object
                                      type: array
                                  type: object
                              type: object
                            podAffinity:
                              properties:
                                preferredDuringSchedulingIgnoredDuringExecution:
                                  items:
                                    properties:
                                      podAffinityTerm:
                                        properties:
                                          labelSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                    operator:
                                                      type: string
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                            type: object
                                          matchLabelKeys:
                                            items:
                                              type: string
                                            type: array
                                          mismatchLabelKeys:
                                            items:
                                              type: string
                                            type: array
                                          namespaceSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                    operator:
                                                      type: string
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                            type: object
                                          namespaces:
                                            items:
                                              type: string
                                            type: array
                                          topologyKey:
                                            type: string
                                        type: object
                                      weight:
                                        type: integer
                                    type: object
                                  type: array
                                requiredDuringSchedulingIgnoredDuringExecution:
                                  items:
                                    properties:
                                      labelSelector:
                                        properties:
                                          matchExpressions:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                operator:
                                                  type: string
                                                values:
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            type: object
                                        type: object
                                      matchLabelKeys:
                                        items:
                                          type: string
                                        type: array
                                      mismatchLabelKeys:
                                        items:
                                          type: string
                                        type: array
                                      namespaceSelector:
                                        properties:
                                          matchExpressions:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                operator:
                                                  type: string
                                                values:
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            type: object
                                        type: object
                                      namespaces:
                                        items:
                                          type: string
                                        type: array
                                      topologyKey:
                                        type: string
                                    type: object
                                  type: array
                              type: object
                            podAntiAffinity:
                              properties:
                                preferredDuringSchedulingIgnoredDuringExecution:
                                  items:
                                    properties:
                                      podAffinityTerm:
                                        properties:
                                          labelSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                    operator:
                                                      type: string
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                            type: object
                                          matchLabelKeys:
                                            items:
                                              type: string
                                            type: array
                                          mismatchLabelKeys:
                                            items:
                                              type: string
                                            type: array
                                          namespaceSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                    operator:
                                                      type: string
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                            type: object
                                          namespaces:
                                            items:
                                              type: string
                                            type: array
                                          topologyKey:
                                            type: string
                                        type: object
                                      weight:
                                        type: integer
                                    type: object
                                  type: array
                                requiredDuringSchedulingIgnoredDuringExecution:
                                  items:
                                    properties:
                                      labelSelector:
                                        properties:
                                          matchExpressions:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                operator:
                                                  type: string
                                                values:
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            type: object
                                        type: object
                                      matchLabelKeys:
                                        items:
                                          type: string
                                        type: array
                                      mismatchLabelKeys:
                                        items:
                                          type: string
                                        type: array
                                      namespaceSelector:
                                        properties:
                                          matchExpressions:
                                            items:
                                              properties:
                                                key:
                                                  type: string
                                                operator:
                                                  type: string
                                                values:
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            type: object
                                        type: object
                                      namespaces:
                                        items:
                                          type: string
                                        type: array
                                      topologyKey:
                                        type: string
                                    type: object
                                  type: array
                              type: object
                          type: object
                        tolerations:
                          description: Taints that the pods tolerate.
                          items:
                            properties:
                              effect:
                                type: string
                              key:
                                type: string
                              operator:
                                type: string
                              tolerationSeconds:
                                type: integer
                              value:
                                type: string
                            type: object
                          maxItems: 64
                          type: array
                        labels:
                          additionalProperties:
                            type: string
                          description: Labels for the pods. Keys that the installation reserves are refused.
                          maxProperties: 64
                          type: object
                        annotations:
                          additionalProperties:
                            type: string
                          description: Annotations for the pods. Keys that the installation reserves are refused.
                          maxProperties: 64
                          type: object
                        schedulerName:
                          description: The scheduler that places the pods.
                          maxLength: 253
                          pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$"
                          type: string
                        imagePullSecrets:
                          description: Secrets in the run's namespace to pull the image with.
                          items:
                            properties:
                              name:
                                type: string
                            type: object
                          maxItems: 16
                          type: array
                      type: object
                  required:
                  - count
                  - pod
                  type: object
                maxItems: 32
                type: array
            description: "What to simulate, and how to spread it over pods."
          status:
            type: object
            properties:
              phase:
                description: Where the run is in its life. The conditions say why.
                enum:
                - Complete
                - Failed
                - Pending
                - Running
                - Stopping
                - Suspended
                type: string
              conditions:
                description: "The conditions SpecAccepted, Running, Suspended, Complete and Failed."
                items:
                  properties:
                    type:
                      description: The condition's name.
                      type: string
                    status:
                      description: "True, False or Unknown."
                      type: string
                    reason:
                      description: "The cause, as one word for programs."
                      type: string
                    message:
                      description: "The cause, for people."
                      type: string
                    lastTransitionTime:
                      description: When the status last changed.
                      type: string
                  required:
                  - lastTransitionTime
                  - message
                  - reason
                  - status
                  - type
                  type: object
                type: array
                x-kubernetes-list-type: map
                x-kubernetes-list-map-keys:
                - type
              observedGeneration:
                description: The generation of the spec that this status describes.
                type: integer
              step:
                description: The steps done so far.
                type: integer
              progress:
                description: "The steps done so far, as a percentage."
                type: string
              lcr:
                description: The share of interactions so far that stayed within one LP.
                type: number
              migrations:
                description: The moves of entities between LPs so far.
                type: integer
              restarts:
                description: How often the run restarted after losing a PEU. Suspending and scaling do not count.
                type: integer
              peus:
                description: The number of PEUs whose containers are running.
                type: integer
              selector:
                description: The label selector of the run's pods.
                type: string
              checkpointStep:
                description: The step of the newest checkpoint.
                type: integer
              lastWarning:
                description: "The latest warning from a PEU, such as a checkpoint that could not be written."
                type: string
              startTime:
                description: When the run was started or last resumed.
                type: string
              completionTime:
                description: When the run completed or failed.
                type: string
              digest:
                description: A hash of every entity's final state. It is the same on any layout.
                type: string
              summary:
                description: "The result that `maha run --json` prints, without its lists."
                x-kubernetes-preserve-unknown-fields: true
                type: object
              attempt:
                description: The operator's record of the current start of the pods.
                properties:
                  number:
                    description: "Rises with each start, whatever its reason."
                    type: integer
                  stage:
                    description: How far the attempt has come.
                    enum:
                    - Creating
                    - Running
                    - Starting
                    - Stopping
                    - Waiting
                    type: string
                  since:
                    description: "When the attempt began to wait, to start, to run or to stop."
                    type: string
                  peus:
                    description: How many pods the attempt has.
                    type: integer
                  layout:
                    description: "A hash of the fields that shape the pods. When it changes, the pods are replaced."
                    type: string
                  warnings:
                    description: How many of the attempt's warnings have been passed on as events.
                    type: integer
                  silentNodes:
                    description: "A few nodes that fell silent in the previous attempt, and that this one would rather not use."
                    items:
                      type: string
                    type: array
                type: object
            description: The run's progress and result.
