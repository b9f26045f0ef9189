{{- $name := printf "%s-operator" (include "maha.name" .) }}
{{- /* Two releases of one name may live in two namespaces. */}}
{{- $unique := printf "%s-%s" $name .Release.Namespace }}
apiVersion: v1
kind: ServiceAccount
metadata:
  name: {{ $name }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "maha.labels" . | nindent 4 }}
{{ include "maha.grant" (dict "root" . "name" (printf "%s-lease" $name) "namespace" .Release.Namespace "rules" (include "maha.leaseRules" .)) }}
{{- range .Values.watchNamespaces | default (list "") }}
{{ include "maha.grant" (dict "root" $ "name" $unique "namespace" . "rules" (include "maha.rules" $)) }}
{{- end }}
{{- if .Values.rbac.aggregate }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ include "maha.name" . }}-view-{{ .Release.Namespace }}
  labels:
    {{- include "maha.labels" . | nindent 4 }}
    rbac.authorization.k8s.io/aggregate-to-view: "true"
rules:
  - apiGroups: [sim.maha.io]
    resources: [simulationruns, simulationruns/status, simulationruns/scale]
    verbs: [get, list, watch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ include "maha.name" . }}-edit-{{ .Release.Namespace }}
  labels:
    {{- include "maha.labels" . | nindent 4 }}
    rbac.authorization.k8s.io/aggregate-to-edit: "true"
rules:
  - apiGroups: [sim.maha.io]
    resources: [simulationruns, simulationruns/scale]
    verbs: [create, update, patch, delete, deletecollection]
{{- end }}
