# The monitoring flow on a Prefect work pool. docs/scheduling.md has the steps.
#
#   DRM_CONFIG=/srv/drm/drm.toml prefect deploy --prefect-file deployments/prefect.yaml --all
#
# Put no password or token here: Prefect stores and shows all of this. Set DRM_DATABASE_URL,
# DRM_ALERT_URLS and the routes' URLs in the worker's own environment, or leave them to drm.toml.
name: drm-monitor

pull: []  # the worker has drm-monitor installed, so there is no code to fetch

deployments:
  - name: daily  # give each workspace a name of its own
    entrypoint: drm.flows.monitoring.monitoring
    parameters:
      config: "{{ $DRM_CONFIG }}"  # an absolute path, as the worker sees it
    schedules:
      - cron: "0 6 * * *"
        timezone: UTC
    concurrency_limit: 1
    work_pool:
      name: drm
      job_variables:
        env:  # nothing calls home
          DO_NOT_TRACK: "1"
          PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY: "false"
          PREFECT_TELEMETRY_ENABLE_RESOURCE_METRICS: "false"
