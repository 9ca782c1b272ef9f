# This bundle's part of /api/openapi.json.
paths:
  /api/glancing/history:
    get:
      operationId: getGlancingHistory
      tags: [ext-glancing]
      summary: The notation's figures for the last hour
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/glancing/rams:
    get:
      operationId: getGlancingRams
      tags: [ext-glancing]
      summary: The latest rams
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {type: array, items: {$ref: "#/components/schemas/ext-glancing.RamFinderRam"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/glancing/still-water:
    post:
      operationId: postGlancingStillWater
      tags: [ext-glancing]
      summary: Enter the still-water bending moment
      security: [{account: [bridge]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                moment_knm:
                  type: [number, "null"]
                  minimum: -100000000
                  maximum: 100000000
                  description: Null goes back to the ship file's.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  moment_knm:
                    type: [number, "null"]
                    minimum: -100000000
                    maximum: 100000000
                    description: Null goes back to the ship file's.
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    ext-glancing.RamFinderRam:
      description: Journalled under the kind `ram`. The last three are greatest indexes; null is unknown.
      type: object
      required: [time, speed_kn, bending, bow_shear, forebody]
      properties:
        time: {type: string, format: date-time}
        speed_kn: {type: [number, "null"]}
        bending: {type: [number, "null"]}
        bow_shear: {type: [number, "null"]}
        forebody: {type: [number, "null"]}
