{{- if .Values.api.enabled }}
{{- if .Values.watchNamespaces }}
{{- fail "api.enabled needs an empty watchNamespaces, since the service makes a namespace for each tenant" }}
{{- end }}
{{- $name := printf "%s-api" (include "maha.name" .) }}
{{- $values := .Values.api }}
{{- $metadata := dict "name" $name "namespace" .Release.Namespace "labels" (include "maha.labels" . | fromYaml) }}
{{- $selector := printf "%s\napp.kubernetes.io/component: api" (include "maha.selector" .) }}
apiVersion: apps/v1
kind: Deployment
metadata: {{- toYaml $metadata | nindent 2 }}
spec:
  # One process hands out quota and owns the volume. Runs carry on while it is away.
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
      serviceAccountName: {{ $name }}
      {{- include "maha.podSecurity" . | nindent 6 }}
      nodeSelector: {{ toJson $values.nodeSelector }}
      affinity: {{ toJson $values.affinity }}
      tolerations: {{ toJson $values.tolerations }}
      containers:
        - name: api
          image: {{ include "maha.image" (list . "api") | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          env:
            - {name: QUARKUS_HTTP_HOST, value: 0.0.0.0}
            - {name: MAHA_DATA, value: /var/lib/maha/data}
            - {name: MAHA_NAMESPACE, value: {{ quote .Release.Namespace }}}
            - {name: MAHA_NAME, value: {{ $name }}}
            - {name: MAHA_TENANT_PREFIX, value: {{ include "maha.tenantPrefix" . | quote }}}
            - {name: MAHA_ALLOW_CODE, value: {{ quote $values.allowCode }}}
            - {name: MAHA_REQUESTS_PER_SECOND, value: {{ int $values.requestsPerSecond | quote }}}
            - {name: MAHA_MAX_UPLOAD_MEBIBYTES, value: {{ int $values.maxUploadMebibytes | quote }}}
            - {name: MAHA_OIDC_ISSUER, value: {{ quote $values.oidc.issuer }}}
            - {name: MAHA_OIDC_AUDIENCE, value: {{ quote $values.oidc.audience }}}
            - {name: MAHA_OIDC_TENANT_CLAIM, value: {{ quote $values.oidc.tenantClaim }}}
            - {name: MAHA_DATABASE_URL, value: {{ quote $values.database.url }}}
            {{- with $values.database.existingSecret }}
            - name: MAHA_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: {{ quote . }}, key: username}
            - name: MAHA_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: {{ quote . }}, key: password}
            {{- end }}
            - name: MAHA_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: {{ $values.existingTokenSecret | default $name | quote }}, key: token}
            - {{ include "maha.keyVariable" . | indent 14 | trim }}
          {{- include "maha.quarkusProbes" . | nindent 10 }}
          resources: {{ toJson $values.resources }}
          {{- include "maha.containerSecurity" . | nindent 10 }}
          volumeMounts:
            - {name: data, mountPath: /var/lib/maha}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: data
          persistentVolumeClaim: {claimName: {{ $values.existingClaim | default $name | quote }}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata: {{- toYaml $metadata | nindent 2 }}
spec:
  selector: {{- $selector | nindent 4 }}
  ports:
    - {name: http, port: 8080}
{{- if not $values.existingTokenSecret }}
{{- $existing := lookup "v1" "Secret" .Release.Namespace $name }}
---
apiVersion: v1
kind: Secret
metadata: {{- toYaml $metadata | nindent 2 }}
data:
  token: {{ dig "data" "token" (printf "maha_%s" (randAlphaNum 48) | b64enc) $existing | quote }}
{{- end }}
{{- if not $values.existingClaim }}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  {{- toYaml $metadata | nindent 2 }}
  # Tenants' results outlive `helm uninstall`.
  annotations: {helm.sh/resource-policy: keep}
spec:
  accessModes: [ReadWriteOnce]
  {{- with $values.storageClassName }}
  storageClassName: {{ quote . }}
  {{- end }}
  resources:
    requests: {storage: {{ $values.size }}}
{{- end }}
{{- end }}
