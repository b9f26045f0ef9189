{{- $name := printf "%s-operator" (include "maha.name" .) }}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ $name }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "maha.labels" . | nindent 4 }}
spec:
  replicas: {{ int .Values.operator.replicas }}
  selector:
    matchLabels:
      {{- include "maha.selector" . | nindent 6 }}
      app.kubernetes.io/component: operator
  template:
    metadata:
      labels:
        {{- include "maha.labels" . | nindent 8 }}
        app.kubernetes.io/component: operator
        sim.maha.io/control-plane: "true"
      annotations:
        {{- $scrape := dict "prometheus.io/scrape" "true" "prometheus.io/port" "8080" "prometheus.io/path" "/q/metrics" }}
        {{- mergeOverwrite $scrape (.Values.operator.podAnnotations | default dict) | toYaml | nindent 8 }}
    spec:
      serviceAccountName: {{ $name }}
      {{- include "maha.podSecurity" . | nindent 6 }}
      nodeSelector: {{ toJson .Values.operator.nodeSelector }}
      affinity: {{ toJson .Values.operator.affinity }}
      tolerations:
        {{- /* It has no state, and runs cannot recover from a lost node until it has left that node. */}}
        {{- range list "not-ready" "unreachable" }}
        - {key: node.kubernetes.io/{{ . }}, operator: Exists, effect: NoExecute, tolerationSeconds: 10}
        {{- end }}
        {{- range .Values.operator.tolerations }}
        - {{ toJson . }}
        {{- end }}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {sim.maha.io/control-plane: "true"}
      containers:
        - name: operator
          image: {{ include "maha.image" (list . "operator") | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          env:
            - name: MAHA_INSTALLATION
              value: {{ include "maha.installation" . | fromYaml | toJson | quote }}
            - name: MAHA_LEASE
              value: {{ $name }}
            - {{ include "maha.keyVariable" . | indent 14 | trim }}
          {{- include "maha.quarkusProbes" . | nindent 10 }}
          resources: {{ toJson .Values.operator.resources }}
          {{- include "maha.containerSecurity" . | nindent 10 }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
