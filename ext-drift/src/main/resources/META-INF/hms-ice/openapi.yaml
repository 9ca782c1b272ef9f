# This bundle's part of /api/openapi.json.
paths:
  /api/drift/history:
    get:
      operationId: getDriftHistory
      tags: [ext-drift]
      summary: The notation's figures for the last hour
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/drift/days:
    get:
      operationId: getDriftDays
      tags: [ext-drift]
      summary: The sustained load over the last days
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}}
        default: {$ref: "#/components/responses/Refusal"}
