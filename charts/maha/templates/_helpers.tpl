{{/* Short enough for any suffix used here. */}}
{{- define "maha.name" -}}
{{ ternary .Release.Name (printf "%s-maha" .Release.Name) (contains "maha" .Release.Name) | trunc 48 | trimSuffix "-" }}
{{- end }}

{{- define "maha.selector" -}}
app.kubernetes.io/name: maha
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "maha.labels" -}}
{{ include "maha.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{/* Takes the root and the image's name. */}}
{{- define "maha.image" -}}
{{- $root := first . -}}
{{ $root.Values.image.registry }}/{{ last . }}:{{ $root.Values.image.tag | default $root.Chart.AppVersion }}
{{- end }}

{{- define "maha.keyVariable" -}}
name: MAHA_STORE_SECRET
valueFrom:
  secretKeyRef:
    name: {{ .Values.existingKeySecret | default (printf "%s-key" (include "maha.name" .)) | quote }}
    key: key
{{- end }}

{{- define "maha.podSecurity" -}}
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  seccompProfile: {type: RuntimeDefault}
  {{- with .Values.fsGroup }}
  fsGroup: {{ int64 . }}
  fsGroupChangePolicy: OnRootMismatch
  {{- end }}
{{- with .Values.image.pullSecrets }}
imagePullSecrets: {{ toJson . }}
{{- end }}
{{- end }}

{{- define "maha.containerSecurity" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: {drop: [ALL]}
{{- end }}

{{- define "maha.quarkusProbes" -}}
ports:
  - {name: http, containerPort: 8080}
startupProbe:
  httpGet: {path: /q/health/live, port: http}
  periodSeconds: 2
  timeoutSeconds: 5
  failureThreshold: 150
livenessProbe:
  httpGet: {path: /q/health/live, port: http}
  timeoutSeconds: 5
  failureThreshold: 6
readinessProbe:
  httpGet: {path: /q/health/ready, port: http}
  timeoutSeconds: 5
{{- end }}

{{/* Leaves room for a tenant's name of 32 characters. */}}
{{- define "maha.tenantPrefix" -}}
{{ .Values.api.tenantPrefix | default (printf "%s-tenant-" (.Release.Namespace | trunc 23)) }}
{{- end }}

{{/* What the operator reads as io.maha.operator.model.Installation. */}}
{{- define "maha.installation" -}}
namespace: {{ .Release.Namespace | quote }}
watchNamespaces: {{ toJson .Values.watchNamespaces }}
reserved: {{ toJson .Values.reserved }}
peu:
  image: {{ include "maha.image" (list . "peu") | quote }}
  imagePullPolicy: {{ .Values.image.pullPolicy }}
  fsGroup: {{ toJson .Values.fsGroup }}
  {{- toYaml .Values.peu | nindent 2 }}
{{- if .Values.checkpoints.enabled }}
store:
  endpoint: http://{{ include "maha.name" . }}-checkpoints.{{ .Release.Namespace }}.svc:7410
  waitSeconds: {{ int .Values.checkpoints.waitSeconds }}
{{- end }}
{{- end }}

{{/* The operator makes Secrets but cannot read any, and cannot change a run's spec. */}}
{{- define "maha.rules" -}}
- apiGroups: [sim.maha.io]
  resources: [simulationruns]
  verbs: [get, list, watch, delete]
- apiGroups: [sim.maha.io]
  resources: [simulationruns/status, simulationruns/finalizers]
  verbs: [update]
- apiGroups: [""]
  resources: [pods]
  verbs: [list, watch, create, delete]
- apiGroups: [""]
  resources: [configmaps]
  verbs: [get, create, delete]
- apiGroups: [""]
  resources: [services]
  verbs: [get, create]
- apiGroups: [networking.k8s.io]
  resources: [networkpolicies]
  verbs: [get, create]
- apiGroups: [""]
  resources: [secrets, events]
  verbs: [create]
{{- end }}

{{/* A role and its binding to the operator. Takes root, name, rules, and a namespace unless it is cluster-wide. */}}
{{- define "maha.grant" -}}
{{- $kind := ternary "ClusterRole" "Role" (empty .namespace) -}}
{{- $metadata := dict "name" .name "labels" (include "maha.labels" .root | fromYaml) -}}
{{- with .namespace }}{{ $_ := set $metadata "namespace" . }}{{ end -}}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: {{ $kind }}
metadata: {{- toYaml $metadata | nindent 2 }}
rules: {{- .rules | nindent 2 }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: {{ $kind }}Binding
metadata: {{- toYaml $metadata | nindent 2 }}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: {{ $kind }}, name: {{ .name }}}
subjects:
  - kind: ServiceAccount
    name: {{ include "maha.name" .root }}-operator
    namespace: {{ .root.Release.Namespace | quote }}
{{- end }}

{{- define "maha.leaseRules" -}}
- apiGroups: [coordination.k8s.io]
  resources: [leases]
  verbs: [create]
- apiGroups: [coordination.k8s.io]
  resources: [leases]
  resourceNames: [{{ include "maha.name" . }}-operator]
  verbs: [get, update, patch]
{{- end }}
