# This bundle's part of /api/openapi.json.
paths:
  /api/turn/history:
    get:
      operationId: getTurnHistory
      tags: [ext-turn]
      summary: The notation's figures for the last hour
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}}
        default: {$ref: "#/components/responses/Refusal"}
