{{- if .Values.api.enabled }}
{{- $name := printf "%s-api" (include "maha.name" .) }}
{{- $unique := printf "%s-%s" $name .Release.Namespace | trimSuffix "-" }}
{{- $tenantRole := printf "%s-tenant-%s" $name .Release.Namespace }}
{{- $labels := include "maha.labels" . | fromYaml | toJson }}
apiVersion: v1
kind: ServiceAccount
metadata: {name: {{ $name }}, namespace: {{ quote .Release.Namespace }}, labels: {{ $labels }}}
---
# The service binds this role to itself in each tenant's namespace.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata: {name: {{ $tenantRole }}, labels: {{ $labels }}}
rules:
  - {apiGroups: [sim.maha.io], resources: [simulationruns], verbs: [get, create, patch, delete]}
  - {apiGroups: [""], resources: [resourcequotas], verbs: [create, patch]}
  - {apiGroups: [networking.k8s.io], resources: [networkpolicies], verbs: [create, patch]}
  - {apiGroups: [""], resources: [pods, configmaps], verbs: [get, list]}
  - {apiGroups: [""], resources: [pods/log], verbs: [get]}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata: {name: {{ $unique }}, labels: {{ $labels }}}
rules:
  - {apiGroups: [sim.maha.io], resources: [simulationruns], verbs: [list]}
  - {apiGroups: [""], resources: [namespaces], verbs: [get, create, patch, delete]}
  - {apiGroups: [rbac.authorization.k8s.io], resources: [rolebindings], resourceNames: [maha-tenant], verbs: [create, patch]}
  - {apiGroups: [rbac.authorization.k8s.io], resources: [clusterroles], resourceNames: [{{ $tenantRole }}], verbs: [bind]}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata: {name: {{ $unique }}, labels: {{ $labels }}}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: {{ $unique }}}
subjects:
  - {kind: ServiceAccount, name: {{ $name }}, namespace: {{ quote .Release.Namespace }}}
---
# RBAC cannot name namespaces that do not exist yet, so this keeps the service out of all others.
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata: {name: {{ $unique }}, labels: {{ $labels }}}
spec:
  matchConstraints:
    resourceRules:
      - {apiGroups: [""], apiVersions: [v1], resources: [namespaces], operations: [CREATE, UPDATE, DELETE]}
      - {apiGroups: [rbac.authorization.k8s.io], apiVersions: [v1], resources: [rolebindings], operations: [CREATE, UPDATE]}
  matchConditions:
    - name: the-service
      expression: request.userInfo.username == 'system:serviceaccount:{{ .Release.Namespace }}:{{ $name }}'
  variables:
    - name: place
      expression: >-
        request.resource.resource != 'namespaces' ? dyn(namespaceObject.metadata)
        : request.operation == 'CREATE' ? object.metadata : oldObject.metadata
  validations:
    - expression: >-
        variables.place.name.startsWith('{{ include "maha.tenantPrefix" . }}')
        && variables.place.?labels[?'sim.maha.io/service'].orValue('') == '{{ $name }}'
        && variables.place.?labels[?'sim.maha.io/service-namespace'].orValue('') == '{{ .Release.Namespace }}'
      message: the service may change only its tenants' namespaces
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata: {name: {{ $unique }}, labels: {{ $labels }}}
spec: {policyName: {{ $unique }}, validationActions: [Deny]}
{{- end }}
