gcp_cloud_function:
  type: [cloudfunctions.googleapis.com/CloudFunction, cloudfunctions.googleapis.com/Function]
  labels: [GCPCloudFunction]
  is: [serverless_function]
  category: serverless
  fields:
    ctime: createTime
    mtime: updateTime
    memory_size: >-
      availableMemoryMb || capture(serviceConfig.availableMemory, '^(\d+)Mi?$') ||
      to_number(capture(serviceConfig.availableMemory, '^(\d+)Gi?$')) * `1024`
    runtime: runtime || buildConfig.runtime
    entry_point: entryPoint || buildConfig.entryPoint
    ingress_settings: ingressSettings || serviceConfig.ingressSettings
  links:
    - to: gcp_service_account
      by: serviceAccountEmail || serviceConfig.serviceAccountEmail
      key: email
      edge: RUNS_AS
      default: in
      delete: in
