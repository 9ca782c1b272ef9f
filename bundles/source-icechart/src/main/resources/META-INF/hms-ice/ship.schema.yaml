# This bundle's part of what `hms-ice schema` prints.
properties:
  sources:
    properties:
      icechart:
        description: Ice charts.
        type: object
        additionalProperties: false
        properties:
          folder: {type: string, default: charts, description: Watched for new charts.}
          max_age_days:
            type: integer
            minimum: 1
            maximum: 36500
            default: 10
            description: An older chart is outdated.
          observation_minutes:
            type: integer
            minimum: 1
            maximum: 720
            default: 60
            description: How long the crew's observation overrides the chart.
          ahead_nm: {type: number, minimum: 1, maximum: 200, default: 20, description: How far to look ahead.}
