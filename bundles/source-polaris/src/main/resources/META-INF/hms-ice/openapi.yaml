# This bundle's part of /api/openapi.json.
paths:
  /api/polaris/map:
    get:
      operationId: getPolarisMap
      tags: [source-polaris]
      summary: The chart's polygons, rated for this ship
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-polaris.MapData"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/polaris/passage:
    get:
      operationId: getPolarisPassage
      tags: [source-polaris]
      summary: The risk index beside the hull's measured load
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-polaris.PassageLogComparison"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/polaris/route:
    get:
      operationId: getPolarisRoute
      tags: [source-polaris]
      summary: The planned route, rated leg by leg
      security: [{account: [bridge]}]
      parameters:
        - {name: decayed, in: query, description: Rate the ice as decayed., schema: {type: boolean}}
        - {name: escort, in: query, description: Plan for an icebreaker escort., schema: {type: boolean}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-polaris.PolarisRoutesPlan"}}}
        "409": {$ref: "#/components/responses/Refusal", description: The kept route cannot be read.}
        default: {$ref: "#/components/responses/Refusal"}
    post:
      operationId: postPolarisRoute
      tags: [source-polaris]
      summary: Keep a route file of up to 2,000 waypoints, and rate it
      security: [{account: [bridge]}]
      parameters:
        - {name: decayed, in: query, description: Rate the ice as decayed., schema: {type: boolean}}
        - {name: escort, in: query, description: Plan for an icebreaker escort., schema: {type: boolean}}
      x-max-body-bytes: 33554432
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-polaris.PolarisRoutesPlan"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/polaris/route/remove:
    post:
      operationId: postPolarisRouteRemove
      tags: [source-polaris]
      summary: Forget the route
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/source-polaris.PolarisRoutesPlan"}}}
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    source-polaris.PolarisRoutesPlan:
      type: object
      required: [positions, legs, lines, chart_outdated]
      properties:
        positions: {type: array, items: {$ref: "#/components/schemas/source-polaris.RouteRiskSpot"}}
        legs: {type: array, items: {$ref: "#/components/schemas/source-polaris.RouteRiskLegRisk"}}
        lines:
          type: array
          items: {type: array, items: {type: integer}}
          description: One for each leg, in the form that the map has.
        chart_outdated: {type: boolean}
    source-polaris.RouteRiskSpot:
      type: object
      required: [name, lat, lon, rio, rio_lenient, status, speed_limit_kn, glacial, ice, sigrid]
      properties:
        name: {type: string}
        lat: {type: [number, "null"]}
        lon: {type: [number, "null"]}
        rio:
          type: [integer, "null"]
          description: The lowest that the description allows, which sets the status; null when there is none.
        rio_lenient: {type: [integer, "null"], description: The highest that it allows.}
        status: {$ref: "#/components/schemas/source-polaris.RatingStatus"}
        speed_limit_kn:
          type: [number, "null"]
          description: Null except at elevated risk, the one level for which the circular gives a speed.
        glacial:
          type: boolean
          description: Whether glacial ice is present, for which the circular has no risk value.
        ice: {$ref: "#/components/schemas/Text"}
        sigrid: {type: object, additionalProperties: {type: string}}
    source-polaris.RatingStatus: {type: string, enum: [normal, elevated, special, unknown, land, outside]}
    source-polaris.RouteRiskLegRisk:
      type: object
      required: [to, length_nm, rio, status, speed_limit_kn, unrated_nm, glacial]
      properties:
        to: {type: integer, description: "The number of the waypoint that it ends at, counting from 1."}
        length_nm: {type: [number, "null"]}
        rio: {type: [integer, "null"], description: The lowest where there is one.}
        status: {$ref: "#/components/schemas/source-polaris.RatingStatus"}
        speed_limit_kn: {type: [number, "null"]}
        unrated_nm: {type: [number, "null"], description: "With no RIO: land, unknown ice, or no chart."}
        glacial: {type: boolean}
    source-polaris.MapData:
      description: >-
        The chart in use, for drawing. Lines are latitude and longitude by turns, in ten-thousandths of a degree.
      type: object
      required: [name, date, outdated, areas]
      properties:
        name: {type: string}
        date: {type: [string, "null"], format: date-time}
        outdated: {type: boolean}
        areas: {type: array, items: {$ref: "#/components/schemas/source-polaris.MapDataShape"}}
    source-polaris.MapDataShape:
      type: object
      required: [cover, stage, stage_name, tenths, summary, rating, rings]
      properties:
        cover: {$ref: "#/components/schemas/IceCover"}
        stage: {oneOf: [{$ref: "#/components/schemas/Stage"}, {type: "null"}]}
        stage_name: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
        tenths: {type: integer}
        summary: {$ref: "#/components/schemas/Text"}
        rating: {$ref: "#/components/schemas/source-polaris.Rating"}
        rings: {type: array, items: {type: array, items: {type: integer}}}
    source-polaris.Rating:
      description: What POLARIS says of some ice.
      type: object
      required: [rio, rio_lenient, status, speed_limit_kn, glacial]
      properties:
        rio:
          type: [integer, "null"]
          description: The lowest that the description allows, which sets the status; null when there is none.
        rio_lenient: {type: [integer, "null"], description: The highest that it allows.}
        status: {$ref: "#/components/schemas/source-polaris.RatingStatus"}
        speed_limit_kn:
          type: [number, "null"]
          description: Null except at elevated risk, the one level for which the circular gives a speed.
        glacial:
          type: boolean
          description: Whether glacial ice is present, for which the circular has no risk value.
    source-polaris.PassageLogComparison:
      type: object
      required: [passage, mark_minutes, marks, tallies, disagreements]
      properties:
        passage: {type: integer}
        mark_minutes: {type: integer, description: How many minutes each mark stands for.}
        marks: {type: array, items: {$ref: "#/components/schemas/source-polaris.PassageLogMark"}}
        tallies: {type: array, items: {$ref: "#/components/schemas/source-polaris.PassageLogTally"}}
        disagreements: {type: array, items: {$ref: "#/components/schemas/source-polaris.Disagreement"}}
    source-polaris.PassageLogMark:
      description: "A stretch of the track, ending here: its lowest RIO and greatest index."
      type: object
      required: [time, lat, lon, rio, peak_index]
      properties:
        time: {type: string, format: date-time}
        lat: {type: [number, "null"]}
        lon: {type: [number, "null"]}
        rio: {type: [integer, "null"]}
        peak_index: {type: [number, "null"]}
    source-polaris.PassageLogTally:
      description: Minutes at one level of POLARIS, by the level that the hull reached in them.
      type: object
      required: [status, normal, warning, alarm, unmeasured]
      properties:
        status: {$ref: "#/components/schemas/source-polaris.RatingStatus"}
        normal: {type: integer}
        warning: {type: integer}
        alarm: {type: integer}
        unmeasured: {type: integer}
    source-polaris.Disagreement:
      description: A time when POLARIS and the measured index told different stories (1.2.5).
      type: object
      required: [kind, from, to, rio, peak_index]
      properties:
        kind: {$ref: "#/components/schemas/source-polaris.DisagreementKind"}
        from: {type: string, format: date-time}
        to: {type: string, format: date-time}
        rio: {type: integer}
        peak_index: {type: [number, "null"]}
    source-polaris.DisagreementKind: {type: string, enum: [hull-heavier, hull-lighter]}
