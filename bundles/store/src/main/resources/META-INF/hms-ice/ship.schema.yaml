# This bundle's part of what `hms-ice schema` prints.
properties:
  retention:
    description: How much of the record is kept.
    type: object
    additionalProperties: false
    properties:
      disk_gb: {type: number, minimum: 0.01, maximum: 100000, default: 100, description: For all of data/.}
      samples_days: {type: number, minimum: 0.01, maximum: 36500, default: 90, description: For raw samples.}
      years: {type: number, minimum: 1, maximum: 100, default: 6, description: For events and statistics.}
