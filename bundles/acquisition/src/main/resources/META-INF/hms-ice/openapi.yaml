# This bundle's part of /api/openapi.json.
paths:
  /api/instruments:
    get:
      operationId: getInstruments
      tags: [acquisition]
      summary: Every instrument, with its channels over the last second
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [instruments]
                properties:
                  instruments: {type: array, items: {$ref: "#/components/schemas/InstrumentStatus"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calibration:
    get:
      operationId: getCalibration
      tags: [acquisition]
      summary: The calibration under way, and those in force
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/acquisition.TechnicianPageView"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calibration/begin:
    post:
      operationId: postCalibrationBegin
      tags: [acquisition]
      summary: Begin to calibrate a channel, unloaded
      security: [{account: [technician]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [channel, method]
              properties:
                channel: {type: string}
                method: {$ref: "#/components/schemas/acquisition.CalibrationMethod"}
                shunt_ohm: {type: [number, "null"]}
                load_ue: {type: [number, "null"]}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/acquisition.TechnicianPageView"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Not now; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calibration/loaded:
    post:
      operationId: postCalibrationLoaded
      tags: [acquisition]
      summary: Say that the shunt or the known load is on
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/acquisition.TechnicianPageView"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Not now; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calibration/released:
    post:
      operationId: postCalibrationReleased
      tags: [acquisition]
      summary: Say that it is off again
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/acquisition.TechnicianPageView"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Not now; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calibration/finish:
    post:
      operationId: postCalibrationFinish
      tags: [acquisition]
      summary: Record the calibration
      security: [{account: [technician]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                adjust: {type: boolean, description: Whether to correct the gain by what was found.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/acquisition.TechnicianPageView"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Not now; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calibration/cancel:
    post:
      operationId: postCalibrationCancel
      tags: [acquisition]
      summary: Give the calibration up
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/acquisition.TechnicianPageView"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calibration/reset:
    post:
      operationId: postCalibrationReset
      tags: [acquisition]
      summary: Take a channel's correction away
      security: [{account: [technician]}]
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [channel], properties: {channel: {type: string}}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/acquisition.TechnicianPageView"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Not now; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    acquisition.TechnicianPageView:
      type: object
      required: [trial, calibrations, bridges]
      properties:
        trial: {oneOf: [{$ref: "#/components/schemas/acquisition.TechnicianPageTrialView"}, {type: "null"}]}
        calibrations: {type: array, items: {$ref: "#/components/schemas/acquisition.Calibration"}}
        bridges: {type: array, items: {type: string}, description: The channels that a shunt can calibrate.}
    acquisition.TechnicianPageTrialView:
      type: object
      required:
        [channel, method, step, shunt_ohm, readings_ue, expected_ue, step_ue, gain_before, gain_after, objection]
      properties:
        channel: {type: string}
        method: {$ref: "#/components/schemas/acquisition.CalibrationMethod"}
        step: {$ref: "#/components/schemas/acquisition.TrialStep"}
        shunt_ohm: {type: [number, "null"]}
        readings_ue: {type: array, items: {type: [number, "null"]}}
        expected_ue: {type: [number, "null"]}
        step_ue: {type: [number, "null"]}
        gain_before: {type: [number, "null"]}
        gain_after: {type: [number, "null"]}
        objection: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
    acquisition.CalibrationMethod: {type: string, enum: [shunt, known-load]}
    acquisition.TrialStep: {type: string, enum: [load, release, decide]}
    acquisition.Calibration:
      description: One calibration of a channel, as it is stored and journalled. The three readings are as found.
      type: object
      required:
        [channel, instrument, serial_number, time, who, method, shunt_ohm, unloaded_ue, loaded_ue, released_ue,
         expected_ue, before_ue, after_ue, before, after, summary]
      properties:
        channel: {type: string}
        instrument: {type: string}
        serial_number: {type: string}
        time: {type: string, format: date-time}
        who: {type: string}
        method: {$ref: "#/components/schemas/acquisition.CalibrationMethod"}
        shunt_ohm: {type: [number, "null"], description: Null for a known load.}
        unloaded_ue: {type: [number, "null"]}
        loaded_ue: {type: [number, "null"]}
        released_ue: {type: [number, "null"]}
        expected_ue: {type: [number, "null"], description: The step that the shunt or load should give.}
        before_ue: {type: [number, "null"], description: The step that the channel gave.}
        after_ue: {type: [number, "null"], description: That same step under the correction the channel was left with.}
        before: {$ref: "#/components/schemas/acquisition.Correction"}
        after: {$ref: "#/components/schemas/acquisition.Correction"}
        summary: {type: [number, "null"]}
    acquisition.Correction:
      description: >-
        What calibration does to a channel: it stretches readings about the one that the unloaded gauge gave.
      type: object
      required: [gain, pivot_ue]
      properties:
        gain: {type: [number, "null"]}
        pivot_ue: {type: [number, "null"]}
