{{- if not .Values.existingKeySecret }}
{{- $name := printf "%s-key" (include "maha.name" .) }}
{{- /* An upgrade keeps the key, or the operator would lose touch with running PEUs. */}}
{{- $existing := lookup "v1" "Secret" .Release.Namespace $name }}
apiVersion: v1
kind: Secret
metadata:
  name: {{ $name }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "maha.labels" . | nindent 4 }}
data:
  key: {{ dig "data" "key" (randAlphaNum 48 | b64enc) $existing | quote }}
{{- end }}
