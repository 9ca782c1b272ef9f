# This bundle's part of /api/openapi.json.
paths:
  /api/forecast:
    get:
      operationId: getForecast
      tags: [base]
      summary: The forecast for the next two hours
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/base.Outlook"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/forecast/record:
    get:
      operationId: getForecastRecord
      tags: [base]
      summary: How earlier forecasts turned out
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/base.ForecastServiceScores"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/modes:
    post:
      operationId: postModes
      tags: [base]
      summary: Set a notation's operating mode until the passage ends
      security: [{account: [bridge]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [notation, choice]
              properties:
                notation: {type: string, description: A running one that has a mode.}
                choice: {$ref: "#/components/schemas/NotationStatesChoice"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [notation, choice]
                properties:
                  notation: {type: string, description: A running one that has a mode.}
                  choice: {$ref: "#/components/schemas/NotationStatesChoice"}
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    base.Outlook:
      description: The forecast as it is published.
      type: object
      required: [time, places, points]
      properties:
        time: {type: string, format: date-time, description: When it was worked out.}
        places: {type: array, items: {$ref: "#/components/schemas/base.OutlookOfPlace"}}
        points: {type: array, items: {$ref: "#/components/schemas/base.OutlookOfPoint"}}
    base.OutlookOfPlace:
      type: object
      required: [place, status, unknown_points, worsening, safety_hint, horizons]
      properties:
        place: {$ref: "#/components/schemas/Place"}
        status: {$ref: "#/components/schemas/base.OutlookStatus"}
        unknown_points:
          type: array
          items: {type: string}
          description: While there are any, the figures are only the least to expect.
        worsening: {type: boolean}
        safety_hint: {type: boolean}
        horizons:
          type: array
          items: {$ref: "#/components/schemas/base.Horizon"}
          description: One for every quarter of an hour; early in a passage, only the nearer ones.
    base.OutlookStatus: {description: Only `ok` comes with figures., type: string, enum: [ok, too-little-data, unknown]}
    base.Horizon:
      description: >-
        The greatest index within the next so many minutes: its median, its 90% interval, and the probability that it
        reaches 1.0.
      type: object
      required: [minutes, q05, q50, q95, p_exceed]
      properties:
        minutes: {type: integer}
        q05: {type: [number, "null"]}
        q50: {type: [number, "null"]}
        q95: {type: [number, "null"]}
        p_exceed: {type: [number, "null"]}
    base.OutlookOfPoint:
      type: object
      required: [point, status, worsening, safety_hint, horizons]
      properties:
        point: {type: string}
        status: {$ref: "#/components/schemas/base.OutlookStatus"}
        worsening: {type: boolean}
        safety_hint: {type: boolean}
        horizons:
          type: array
          items: {$ref: "#/components/schemas/base.Horizon"}
          description: "60 and 120 minutes; early in a passage, only the first."
    base.ForecastServiceScores:
      description: The scored record as it is served.
      type: object
      required: [tallies, recent, waiting]
      properties:
        tallies: {type: array, items: {$ref: "#/components/schemas/base.ScorecardTally"}}
        recent: {type: array, items: {$ref: "#/components/schemas/base.ScorecardScored"}}
        waiting: {type: integer}
    base.ScorecardTally:
      description: Totals since the home was made.
      type: object
      required: [scope, minutes, scored, above_q95, below_q05, unscored, loss, loss_of_last_hour]
      properties:
        scope: {$ref: "#/components/schemas/base.SubjectScope"}
        minutes: {type: integer}
        scored: {type: integer}
        above_q95: {type: integer}
        below_q05: {type: integer}
        unscored: {type: integer, description: Forecasts whose period was not watched throughout.}
        loss: {type: [number, "null"]}
        loss_of_last_hour: {type: [number, "null"], description: The loss of always predicting the same as last hour.}
    base.SubjectScope: {type: string, enum: [region, point]}
    base.ScorecardScored:
      type: object
      required: [time, place, forecast, outcome]
      properties:
        time: {type: string, format: date-time}
        place: {$ref: "#/components/schemas/Place"}
        forecast: {$ref: "#/components/schemas/base.Horizon"}
        outcome: {type: [number, "null"]}
