# A status leaves out the counts that are zero.
kubernetes_deployment:
  type: apps.k8s.io/Deployment
  labels: [KubernetesDeployment]
  category: k8s/deployment
  fields:
    id: metadata.uid || $id
    ctime: metadata.creationTimestamp
    namespace: &namespace capture($identifier, '/k8s/namespaces/([^/]+)/')
    replicas: { from: spec.replicas, type: integer }
    ready_replicas: { from: status && (status.readyReplicas || `0`), type: integer }
    images: { from: "spec.template.spec.[containers, initContainers][].image", type: "string[]" }
    service_account_name: &service-account spec.template.spec | @ && (serviceAccountName || 'default')
  links:
    - { to: kubernetes_namespace, by: *namespace, edge: CONTAINS, reversed: true }
    - { to: kubernetes_service_account, by: *service-account, edge: RUNS_AS }

kubernetes_replica_set:
  type: apps.k8s.io/ReplicaSet
  labels: [KubernetesReplicaSet]
  category: k8s/replicaset
  fields:
    id: metadata.uid || $id
    ctime: metadata.creationTimestamp
    namespace: *namespace
    replicas: { from: spec.replicas, type: integer }
    ready_replicas: { from: status && (status.readyReplicas || `0`), type: integer }
    images: { from: "spec.template.spec.[containers, initContainers][].image", type: "string[]" }
    service_account_name: *service-account
  links:
    - { to: kubernetes_namespace, by: *namespace, edge: CONTAINS, reversed: true }
    - { to: kubernetes_service_account, by: *service-account, edge: RUNS_AS }
    - to: kubernetes_deployment
      by: metadata.ownerReferences[?kind == 'Deployment' && capture(apiVersion, '^(apps|extensions)/')].name
      edge: OWNED_BY
      default: in

kubernetes_stateful_set:
  type: apps.k8s.io/StatefulSet
  labels: [KubernetesStatefulSet]
  category: k8s/statefulset
  fields:
    id: metadata.uid || $id
    ctime: metadata.creationTimestamp
    namespace: *namespace
    replicas: { from: spec.replicas, type: integer }
    ready_replicas: { from: status && (status.readyReplicas || `0`), type: integer }
    service_name: spec.serviceName
    images: { from: "spec.template.spec.[containers, initContainers][].image", type: "string[]" }
    service_account_name: *service-account
  links:
    - { to: kubernetes_namespace, by: *namespace, edge: CONTAINS, reversed: true }
    - { to: kubernetes_service_account, by: *service-account, edge: RUNS_AS }

kubernetes_daemon_set:
  type: apps.k8s.io/DaemonSet
  labels: [KubernetesDaemonSet]
  category: k8s/daemonset
  fields:
    id: metadata.uid || $id
    ctime: metadata.creationTimestamp
    namespace: *namespace
    desired_number_scheduled: { from: status.desiredNumberScheduled, type: integer }
    number_ready: { from: status.numberReady, type: integer }
    images: { from: "spec.template.spec.[containers, initContainers][].image", type: "string[]" }
    service_account_name: *service-account
  links:
    - { to: kubernetes_namespace, by: *namespace, edge: CONTAINS, reversed: true }
    - { to: kubernetes_service_account, by: *service-account, edge: RUNS_AS }

kubernetes_job:
  type: batch.k8s.io/Job
  labels: [KubernetesJob]
  category: k8s/job
  fields:
    id: metadata.uid || $id
    ctime: metadata.creationTimestamp
    namespace: *namespace
    completions: { from: spec.completions, type: integer }
    active: { from: status && (status.active || `0`), type: integer }
    succeeded: { from: status && (status.succeeded || `0`), type: integer }
    failed: { from: status && (status.failed || `0`), type: integer }
    images: { from: "spec.template.spec.[containers, initContainers][].image", type: "string[]" }
    service_account_name: *service-account
  links:
    - { to: kubernetes_namespace, by: *namespace, edge: CONTAINS, reversed: true }
    - { to: kubernetes_service_account, by: *service-account, edge: RUNS_AS }
    - to: kubernetes_cron_job
      by: metadata.ownerReferences[?kind == 'CronJob' && capture(apiVersion, '^batch/')].name
      edge: OWNED_BY
      default: in

kubernetes_cron_job:
  type: batch.k8s.io/CronJob
  labels: [KubernetesCronJob]
  category: k8s/cronjob
  volatile: [config.status]
  fields:
    id: metadata.uid || $id
    ctime: metadata.creationTimestamp
    namespace: *namespace
    schedule: spec.schedule
    suspend: { from: spec.suspend, type: boolean }
    images: { from: "spec.jobTemplate.spec.template.spec.[containers, initContainers][].image", type: "string[]" }
    service_account_name: &job-service-account spec.jobTemplate.spec.template.spec | @ && (serviceAccountName || 'default')
  links:
    - { to: kubernetes_namespace, by: *namespace, edge: CONTAINS, reversed: true }
    - { to: kubernetes_service_account, by: *job-service-account, edge: RUNS_AS }
