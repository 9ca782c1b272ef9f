# This bundle's part of /api/openapi.json.
paths:
  /api/iceload:
    get:
      operationId: getIceload
      tags: [ext-iceload]
      summary: The gauge arrays, and mistakes in their settings
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [arrays, problems]
                properties:
                  arrays: {type: array, items: {$ref: "#/components/schemas/ext-iceload.IceLoadServiceLayout"}}
                  problems: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/iceload/{array}/history:
    get:
      operationId: getIceloadByArrayHistory
      tags: [ext-iceload]
      summary: Recent forces
      security: [{account: [bridge]}]
      parameters: [{name: array, in: path, required: true, description: Its id., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [forces]
                properties:
                  forces: {type: array, items: {$ref: "#/components/schemas/ext-iceload.ArrayMonitorForce"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/iceload/{array}/intervals:
    get:
      operationId: getIceloadByArrayIntervals
      tags: [ext-iceload]
      summary: The stored intervals of a day
      security: [{account: [bridge]}]
      parameters:
        - {name: array, in: path, required: true, description: Its id., schema: {type: string}}
        - {name: day, in: query, description: The latest if absent., schema: {type: string, format: date}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ext-iceload.StatisticsRoutesIntervals"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/iceload/{array}/analysis:
    get:
      operationId: getIceloadByArrayAnalysis
      tags: [ext-iceload]
      summary: Statistics and probability of exceedance of one series
      security: [{account: [bridge]}]
      parameters:
        - {name: array, in: path, required: true, description: Its id., schema: {type: string}}
        - name: at
          in: query
          description: The interval that had begun by then; the latest if absent.
          schema: {type: string, format: date-time}
        - name: minutes
          in: query
          description: The time that probabilities are for.
          schema: {type: integer, minimum: 1, maximum: 10080}
        - {name: series, in: query, description: Its name., schema: {type: string, default: force_kn}}
        - name: value
          in: query
          description: The value to exceed; the series' limit if absent.
          schema: {type: number, minimum: 0}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ext-iceload.StatisticsRoutesAnalysis"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/iceload/{array}/statistics.csv:
    get:
      operationId: getIceloadByArrayStatisticsCsv
      tags: [ext-iceload]
      summary: A day's statistics
      security: [{account: [bridge]}]
      parameters:
        - {name: array, in: path, required: true, description: Its id., schema: {type: string}}
        - {name: day, in: query, description: The latest if absent., schema: {type: string, format: date}}
        - name: minutes
          in: query
          description: The time that probabilities are for.
          schema: {type: integer, minimum: 1, maximum: 10080}
      responses:
        "200": {description: OK, content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/iceload/{array}/histograms.csv:
    get:
      operationId: getIceloadByArrayHistogramsCsv
      tags: [ext-iceload]
      summary: An interval's histograms
      security: [{account: [bridge]}]
      parameters:
        - {name: array, in: path, required: true, description: Its id., schema: {type: string}}
        - name: at
          in: query
          description: The interval that had begun by then; the latest if absent.
          schema: {type: string, format: date-time}
      responses:
        "200": {description: OK, content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/iceload/{array}/exceedance.csv:
    get:
      operationId: getIceloadByArrayExceedanceCsv
      tags: [ext-iceload]
      summary: An interval's exceedance curves
      security: [{account: [bridge]}]
      parameters:
        - {name: array, in: path, required: true, description: Its id., schema: {type: string}}
        - name: at
          in: query
          description: The interval that had begun by then; the latest if absent.
          schema: {type: string, format: date-time}
        - name: minutes
          in: query
          description: The time that probabilities are for.
          schema: {type: integer, minimum: 1, maximum: 10080}
      responses:
        "200": {description: OK, content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    ext-iceload.IceLoadServiceLayout:
      description: >-
        An array as the panel needs it, with its hull area's UR I2 load where the ship file gives enough for one.
      type: object
      required: [id, place, cells, frames, gauges, capacity, condition, design]
      properties:
        id: {type: string}
        place: {$ref: "#/components/schemas/Place"}
        cells: {type: array, items: {$ref: "#/components/schemas/ext-iceload.Cell"}}
        frames: {type: array, items: {type: string}}
        gauges: {type: array, items: {type: string}}
        capacity: {type: object, additionalProperties: {type: [number, "null"]}}
        condition: {type: [number, "null"]}
        design: {oneOf: [{$ref: "#/components/schemas/ext-iceload.DesignLoadsAreaLoad"}, {type: "null"}]}
    ext-iceload.Cell:
      description: >-
        A rectangle of shell that carries one pressure. Its centre is measured from the array's, forwards and upwards.
      type: object
      required: [name, x_m, z_m, width_m, height_m]
      properties:
        name: {type: string}
        x_m: {type: [number, "null"]}
        z_m: {type: [number, "null"]}
        width_m: {type: [number, "null"]}
        height_m: {type: [number, "null"]}
    ext-iceload.DesignLoadsAreaLoad:
      description: One hull area's load. Force, line load and pressure include the area factor.
      type: object
      required: [area, label, factor, force_mn, line_load_mn_per_m, pressure_mpa, width_m, height_m]
      properties:
        area: {$ref: "#/components/schemas/ext-iceload.HullArea"}
        label: {$ref: "#/components/schemas/Text"}
        factor: {type: [number, "null"]}
        force_mn: {type: [number, "null"]}
        line_load_mn_per_m: {type: [number, "null"]}
        pressure_mpa: {type: [number, "null"]}
        width_m: {type: [number, "null"]}
        height_m: {type: [number, "null"]}
    ext-iceload.HullArea:
      description: UR I2's hull areas.
      type: string
      enum:
        [bow, bow-intermediate-icebelt, bow-intermediate-lower, bow-intermediate-bottom, midbody-icebelt,
         midbody-lower, midbody-bottom, stern-icebelt, stern-lower, stern-bottom]
    ext-iceload.ArrayMonitorForce:
      description: The greatest force of a tick; null where it is unknown.
      type: object
      required: [time, force_kn]
      properties:
        time: {type: string, format: date-time}
        force_kn: {type: [number, "null"]}
    ext-iceload.StatisticsRoutesIntervals:
      description: The days that have intervals, and when those of one day began.
      type: object
      required: [days, starts]
      properties:
        days: {type: array, items: {type: string, format: date}}
        starts: {type: array, items: {type: string, format: date-time}}
    ext-iceload.StatisticsRoutesAnalysis:
      description: One series of one interval. The chance is for the value asked for, else for the series' limit.
      type: object
      required: [from, to, series, histogram, minutes, curve, chance]
      properties:
        from: {type: string, format: date-time}
        to: {type: string, format: date-time}
        series: {$ref: "#/components/schemas/ext-iceload.Series"}
        histogram: {$ref: "#/components/schemas/ext-iceload.Histogram"}
        minutes: {type: integer}
        curve: {type: array, items: {$ref: "#/components/schemas/ext-iceload.SeriesChance"}}
        chance: {$ref: "#/components/schemas/ext-iceload.SeriesChance"}
    ext-iceload.Series:
      description: One load or stress over one interval (4.4.1). With nothing watched, its figures are null.
      type: object
      required: [name, unit, limit, watched_s, max, min, mean, deviation, peaks]
      properties:
        name: {type: string}
        unit: {type: string}
        limit: {type: [number, "null"], description: Its ultimate capacity or threshold; null if it has none.}
        watched_s: {type: [number, "null"]}
        max: {type: [number, "null"]}
        min: {type: [number, "null"]}
        mean: {type: [number, "null"]}
        deviation: {type: [number, "null"]}
        peaks: {type: array, items: {type: [number, "null"]}, description: "Magnitudes, in order of time."}
    ext-iceload.Histogram:
      description: >-
        Counts of peaks in bins of equal width from zero (4.4.2). The last bin also holds whatever is higher.
      type: object
      required: [bin_width, counts]
      properties:
        bin_width: {type: [number, "null"]}
        counts: {type: array, items: {type: integer}}
    ext-iceload.SeriesChance:
      description: The probability that a value is passed within a time.
      type: object
      required: [value, probability]
      properties:
        value: {type: [number, "null"]}
        probability: {type: [number, "null"]}
