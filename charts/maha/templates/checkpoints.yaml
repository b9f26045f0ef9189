{{- if .Values.checkpoints.enabled }}
{{- $name := printf "%s-checkpoints" (include "maha.name" .) }}
{{- $values := .Values.checkpoints }}
{{- $metadata := dict "name" $name "namespace" .Release.Namespace "labels" (include "maha.labels" . | fromYaml) | toYaml }}
{{- $selector := printf "%s\napp.kubernetes.io/component: checkpoints" (include "maha.selector" .) }}
apiVersion: apps/v1
kind: Deployment
metadata: {{- $metadata | nindent 2 }}
spec:
  replicas: 1
  strategy: {type: Recreate}
  selector:
    matchLabels: {{- $selector | nindent 6 }}
  template:
    metadata:
      labels:
        {{- $selector | nindent 8 }}
        sim.maha.io/serves-peus: "true"
      annotations: {{ toJson $values.podAnnotations }}
    spec:
      automountServiceAccountToken: false
      {{- include "maha.podSecurity" . | nindent 6 }}
      terminationGracePeriodSeconds: {{ add $values.drainSeconds 10 }}
      nodeSelector: {{ toJson $values.nodeSelector }}
      affinity: {{ toJson $values.affinity }}
      tolerations: {{ toJson $values.tolerations }}
      containers:
        - name: server
          image: {{ include "maha.image" (list . "peu") | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          args:
            - -XX:MaxRAMPercentage=50
            - -XX:+UseSerialGC
            - -XX:+ExitOnOutOfMemoryError
            - io.maha.runtime.store.StoreServerMain
            - --directory=/var/lib/maha/runs
            - --bind=$(POD_IP)
            - --port=7410
            {{- with $values.maxRunMebibytes }}
            - --max-run-bytes={{ mul . 1048576 }}
            {{- end }}
          env:
            - name: POD_IP
              valueFrom:
                fieldRef: {fieldPath: status.podIP}
            - {{ include "maha.keyVariable" . | indent 14 | trim }}
          ports:
            - {name: http, containerPort: 7410}
          readinessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 3
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 5
            failureThreshold: 12
          lifecycle:
            preStop:
              sleep: {seconds: {{ int $values.drainSeconds }}}
          resources: {{ toJson $values.resources }}
          {{- include "maha.containerSecurity" . | nindent 10 }}
          volumeMounts:
            - {name: checkpoints, mountPath: /var/lib/maha}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: checkpoints
          persistentVolumeClaim: {claimName: {{ $values.existingClaim | default $name | quote }}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata: {{- $metadata | nindent 2 }}
spec:
  selector: {{- $selector | nindent 4 }}
  ports:
    - {name: http, port: 7410}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- $metadata | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- $selector | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {protocol: TCP, port: 7410}
      from:
        - podSelector:
            matchLabels: {sim.maha.io/control-plane: "true"}
        - namespaceSelector: {}
          podSelector:
            matchExpressions:
              - {key: sim.maha.io/run-uid, operator: Exists}
{{- if not $values.existingClaim }}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata: {{- $metadata | nindent 2 }}
spec:
  accessModes: [ReadWriteOnce]
  {{- with $values.storageClassName }}
  storageClassName: {{ quote . }}
  {{- end }}
  resources:
    requests: {storage: {{ $values.size }}}
{{- end }}
{{- end }}
