# This bundle's part of /api/openapi.json.
paths:
  /api/features:
    get:
      operationId: getFeatures
      tags: [installer]
      summary: Features, their versions, and licences
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.Overview"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/licences:
    post:
      operationId: postFeaturesLicences
      tags: [installer]
      summary: Add a licence
      security: [{account: [owner]}]
      parameters: [{name: name, in: query, description: "The file's name, for messages.", schema: {type: string}}]
      x-max-body-bytes: 65536
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/drivers:
    post:
      operationId: postFeaturesDrivers
      tags: [installer]
      summary: Install a driver or source from a signed .feature file
      security: [{account: [technician]}]
      parameters: [{name: name, in: query, description: "The file's name, for messages.", schema: {type: string}}]
      x-max-body-bytes: 33554432
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/drivers/{id}/enable:
    post:
      operationId: postFeaturesDriversByIdEnable
      tags: [installer]
      summary: Start a driver or source
      security: [{account: [technician]}]
      parameters: [{name: id, in: path, required: true, description: The feature., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/drivers/{id}/disable:
    post:
      operationId: postFeaturesDriversByIdDisable
      tags: [installer]
      summary: Stop a driver or source
      security: [{account: [technician]}]
      parameters: [{name: id, in: path, required: true, description: The feature., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/drivers/{id}/update:
    post:
      operationId: postFeaturesDriversByIdUpdate
      tags: [installer]
      summary: Swap a driver or source to another version
      security: [{account: [technician]}]
      parameters:
        - {name: id, in: path, required: true, description: The feature., schema: {type: string}}
        - {name: version, in: query, description: Which version., schema: {type: string}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/drivers/{id}/rollback:
    post:
      operationId: postFeaturesDriversByIdRollback
      tags: [installer]
      summary: Take a driver or source back to its previous version
      security: [{account: [technician]}]
      parameters: [{name: id, in: path, required: true, description: The feature., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/drivers/{id}/remove:
    post:
      operationId: postFeaturesDriversByIdRemove
      tags: [installer]
      summary: Remove an installed version of a driver or source
      security: [{account: [technician]}]
      parameters:
        - {name: id, in: path, required: true, description: The feature., schema: {type: string}}
        - {name: version, in: query, description: Which version., schema: {type: string}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/notations:
    post:
      operationId: postFeaturesNotations
      tags: [installer]
      summary: Install a notation from a signed .feature file
      security: [{account: [owner]}]
      parameters: [{name: name, in: query, description: "The file's name, for messages.", schema: {type: string}}]
      x-max-body-bytes: 33554432
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/notations/{id}/enable:
    post:
      operationId: postFeaturesNotationsByIdEnable
      tags: [installer]
      summary: Start a notation
      security: [{account: [owner]}]
      parameters: [{name: id, in: path, required: true, description: The feature., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/notations/{id}/disable:
    post:
      operationId: postFeaturesNotationsByIdDisable
      tags: [installer]
      summary: Stop a notation
      security: [{account: [owner]}]
      parameters: [{name: id, in: path, required: true, description: The feature., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/notations/{id}/update:
    post:
      operationId: postFeaturesNotationsByIdUpdate
      tags: [installer]
      summary: Swap a notation to another version
      security: [{account: [owner]}]
      parameters:
        - {name: id, in: path, required: true, description: The feature., schema: {type: string}}
        - {name: version, in: query, description: Which version., schema: {type: string}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/notations/{id}/rollback:
    post:
      operationId: postFeaturesNotationsByIdRollback
      tags: [installer]
      summary: Take a notation back to its previous version
      security: [{account: [owner]}]
      parameters: [{name: id, in: path, required: true, description: The feature., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/features/notations/{id}/remove:
    post:
      operationId: postFeaturesNotationsByIdRemove
      tags: [installer]
      summary: Remove an installed version of a notation
      security: [{account: [owner]}]
      parameters:
        - {name: id, in: path, required: true, description: The feature., schema: {type: string}}
        - {name: version, in: query, description: Which version., schema: {type: string}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/installer.OrderOutcome"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Refused or rolled back; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    installer.OrderOutcome:
      description: What came of it, and how things stand afterwards.
      type: object
      required: [done, message, overview]
      properties:
        done: {type: boolean}
        message: {$ref: "#/components/schemas/Text"}
        overview: {$ref: "#/components/schemas/installer.Overview"}
    installer.Overview:
      description: Everything that the page and `feature list` show.
      type: object
      required: [features, licences, imo, safe]
      properties:
        features: {type: array, items: {$ref: "#/components/schemas/installer.OverviewRow"}}
        licences: {type: array, items: {$ref: "#/components/schemas/installer.LicencesHeld"}}
        imo: {type: integer}
        safe: {type: boolean}
    installer.OverviewRow:
      description: One feature.
      type: object
      required:
        [id, version, state, kind, title, notation, licence_expires, note, previous_version, other_versions, findings,
         changed_by, changed_at]
      properties:
        id: {type: string}
        version: {type: string}
        state: {$ref: "#/components/schemas/installer.OverviewState"}
        kind: {$ref: "#/components/schemas/installer.DescriptorKind"}
        title: {$ref: "#/components/schemas/Text"}
        notation: {type: [string, "null"]}
        licence_expires: {type: [string, "null"], format: date}
        note:
          oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]
          description: Why it is in this state, or what last went wrong.
        previous_version: {type: [string, "null"]}
        other_versions: {type: array, items: {type: string}, description: "On board, newest first."}
        findings:
          type: [array, "null"]
          items: {$ref: "#/components/schemas/NotationFinding"}
          description: What the ship's layout lacks; known only for a running notation.
        changed_by: {type: [string, "null"]}
        changed_at: {type: [string, "null"], format: date-time}
    installer.OverviewState: {type: string, enum: [active, starting, disabled, available, failed, held, removed]}
    installer.DescriptorKind:
      description: In the order they are listed and started.
      type: string
      enum: [base, driver, source, tool, notation]
    installer.LicencesHeld:
      description: "A file of the folder: its terms, or why it does not count."
      type: object
      required: [file, licence, problem]
      properties:
        file: {type: string}
        licence: {oneOf: [{$ref: "#/components/schemas/installer.Licence"}, {type: "null"}]}
        problem: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
    installer.Licence:
      description: >-
        The notations that one ship may run. The signature covers the terms and not their spelling, so the file
        survives being mailed and saved again.
      type: object
      required: [imo, notations, expires]
      properties:
        imo: {type: integer}
        notations: {type: array, items: {type: string}}
        expires:
          type: [string, "null"]
          format: date
          description: The last day it is valid, in UTC; null for never.
