# This bundle's part of /api/openapi.json.
paths:
  /api/ice:
    get:
      operationId: getIce
      tags: [source-icechart]
      summary: The chart in use, the crew's observation, and the terms for entering one
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-icechart.IceRoutesOverview"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/ice/chart:
    post:
      operationId: postIceChart
      tags: [source-icechart]
      summary: Load a SIGRID-3 chart
      security: [{account: [bridge]}]
      parameters:
        - name: files
          in: query
          description: >-
            Without it the body is a zip file. With it the body is loose files one after another, listed as
            `a.shp:1200/a.dbf:310`.
          schema: {type: string}
      x-max-body-bytes: 67108864
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-icechart.IceRoutesOverview"}}}
        "503": {$ref: "#/components/responses/Refusal", description: It is still being read.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/ice/observation:
    post:
      operationId: postIceObservation
      tags: [source-icechart]
      summary: Enter the ice as seen, which overrides the chart for a while
      security: [{account: [bridge]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [partials]
              properties:
                partials:
                  type: array
                  items:
                    type: object
                    required: [stage, tenths]
                    properties:
                      stage: {$ref: "#/components/schemas/Stage"}
                      tenths: {type: integer, minimum: 1, maximum: 10}
                  description: Empty for ice-free water.
                features: {type: array, items: {$ref: "#/components/schemas/IceFeature"}}
                thickness_m: {type: number, description: Of the thickest level ice.}
                minutes: {type: integer, minimum: 1, maximum: 720, description: The ship file's setting if absent.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-icechart.IceRoutesOverview"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/ice/observation/withdraw:
    post:
      operationId: postIceObservationWithdraw
      tags: [source-icechart]
      summary: Go back to the chart
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-icechart.IceRoutesOverview"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/ice/temperatures:
    post:
      operationId: postIceTemperatures
      tags: [source-icechart]
      summary: Enter temperatures read by hand
      security: [{account: [bridge]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                air_c: {type: [number, "null"]}
                water_c: {type: [number, "null"]}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-icechart.IceRoutesOverview"}}}
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    source-icechart.IceRoutesOverview:
      type: object
      required: [chart, outdated, refusal, observation, observation_minutes, stages, features]
      properties:
        chart: {oneOf: [{$ref: "#/components/schemas/source-icechart.ChartShelfAdoption"}, {type: "null"}]}
        outdated: {type: boolean}
        refusal: {oneOf: [{$ref: "#/components/schemas/source-icechart.ChartShelfRefusal"}, {type: "null"}]}
        observation: {oneOf: [{$ref: "#/components/schemas/source-icechart.CrewEntriesObservation"}, {type: "null"}]}
        observation_minutes: {type: integer}
        stages: {type: array, items: {$ref: "#/components/schemas/source-icechart.IceRoutesTerm"}}
        features: {type: array, items: {$ref: "#/components/schemas/source-icechart.IceRoutesTerm"}}
    source-icechart.ChartShelfAdoption:
      description: Journalled for each chart taken into use.
      type: object
      required: [name, date, warnings]
      properties:
        name: {type: string}
        date: {type: [string, "null"], format: date-time}
        warnings: {type: array, items: {type: string}}
    source-icechart.ChartShelfRefusal:
      description: A chart that could not be used.
      type: object
      required: [time, reason]
      properties:
        time: {type: string, format: date-time}
        reason: {type: string}
    source-icechart.CrewEntriesObservation:
      type: object
      required: [ice, who, time, until]
      properties:
        ice: {$ref: "#/components/schemas/Ice"}
        who: {type: string}
        time: {type: string, format: date-time}
        until: {type: string, format: date-time}
    source-icechart.IceRoutesTerm:
      type: object
      required: [key, label, thinnest_m, thickest_m]
      properties:
        key: {type: string}
        label: {$ref: "#/components/schemas/Text"}
        thinnest_m: {type: [number, "null"]}
        thickest_m: {type: [number, "null"]}
