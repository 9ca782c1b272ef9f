# This bundle's part of /api/openapi.json.
openapi: "3.1.0"
info:
  title: HMS-ICE
  version: "1"
  description: >-
    Hull monitoring for ships in ice. A number that is not known is null. Later releases may add fields. A body may
    have 65,536 bytes, unless `x-max-body-bytes` says otherwise.
servers: [{url: /}]
paths:
  /api/status:
    get:
      operationId: getStatus
      tags: [bridge]
      summary: The passage, every point and the standing alerts
      description: >-
        When the base has been silent for 2 s, `stale` is true, and every point has the status `stale` and no index.
      security: [{}, {account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/bridge.Status"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/health:
    get:
      operationId: getHealth
      tags: [bridge]
      summary: Whether the system works
      security: [{}, {account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/bridge.HealthReport"}}}
        "503":
          description: A check fails, or its state is not known.
          content: {application/json: {schema: {$ref: "#/components/schemas/bridge.HealthReport"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /metrics:
    get:
      operationId: getMetrics
      tags: [bridge]
      summary: Metrics in Prometheus's text format
      description: A value that is not known has no sample.
      security: [{}, {account: [bridge]}]
      responses:
        "200": {description: OK, content: {text/plain: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/openapi.json:
    get:
      operationId: getOpenapiJson
      tags: [bridge]
      summary: This description, with the parts of the plug-ins that are running
      security: [{}, {account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/events:
    get:
      operationId: getEvents
      tags: [bridge]
      summary: Every state topic of the bus, as server-sent events
      description: >-
        The `data` of each event is a `bridge.EventStreamsEvent`. The first has all states and later ones what has
        changed; one comes at least twice a second.
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {text/event-stream: {schema: {type: string}}}}
        "503": {$ref: "#/components/responses/Refusal", description: "100 streams are open."}
        default: {$ref: "#/components/responses/Refusal"}
  /api/ship:
    get:
      operationId: getShip
      tags: [bridge]
      summary: The ship file, with each point's threshold and its derivation
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Ship"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/trace:
    get:
      operationId: getTrace
      tags: [bridge]
      summary: A point's least and greatest stress for each step of the last minute
      security: [{account: [bridge]}]
      parameters: [{name: point, in: query, required: true, description: Its name., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/bridge.HistoryTrace"}}}
        "404": {$ref: "#/components/responses/Refusal", description: The ship has no such point.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/trend:
    get:
      operationId: getTrend
      tags: [bridge]
      summary: The greatest index of each step for two hours
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/bridge.HistoryTrend"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/passage/start:
    post:
      operationId: postPassageStart
      tags: [bridge]
      summary: Start an ice passage, and zero all points
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/MonitorOutcome"}}}}
        "409": {$ref: "#/components/responses/Refusal", description: "A passage is running, and its zero must stay."}
        default: {$ref: "#/components/responses/Refusal"}
  /api/passage/stop:
    post:
      operationId: postPassageStop
      tags: [bridge]
      summary: End the passage
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/MonitorOutcome"}}}}
        "409": {$ref: "#/components/responses/Refusal", description: None is running.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/passage/rebalance:
    post:
      operationId: postPassageRebalance
      tags: [bridge]
      summary: Confirm that no ice loads the hull, so that quiet channels are zeroed again
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/MonitorOutcome"}}}}
        "409": {$ref: "#/components/responses/Refusal", description: Not now; the message says why.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/alerts/acknowledge:
    post:
      operationId: postAlertsAcknowledge
      tags: [bridge]
      summary: Acknowledge an alert
      security: [{account: [bridge]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, announcement]
              properties:
                id: {type: string}
                announcement: {type: integer, description: As the alert had it when it was seen.}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/MonitorOutcome"}}}}
        "409": {$ref: "#/components/responses/Refusal", description: "The alert is gone, or has been announced again."}
        default: {$ref: "#/components/responses/Refusal"}
  /api/alerts/silence:
    post:
      operationId: postAlertsSilence
      tags: [bridge]
      summary: Quieten every sounding alert for 30 s
      security: [{account: [bridge]}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/MonitorOutcome"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/session:
    get:
      operationId: getSession
      tags: [bridge]
      summary: Who the caller is
      security: []
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/bridge.SessionsSession"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/session/sign-in:
    post:
      operationId: postSessionSignIn
      tags: [bridge]
      summary: Sign in, and get a cookie that lasts 12 hours
      security: []
      x-max-body-bytes: 4096
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [account, password]
              properties:
                account: {type: string}
                password: {type: string, format: password}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: object, required: [done], properties: {done: {type: boolean}}}}}
        "401": {$ref: "#/components/responses/Refusal", description: Wrong account or password.}
        "429": {$ref: "#/components/responses/Refusal", description: Too many tries.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/session/pair:
    post:
      operationId: postSessionPair
      tags: [bridge]
      summary: Pair this browser as a bridge display, and get its cookie
      security: []
      x-max-body-bytes: 4096
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [account, password, display]
              properties:
                account: {type: string}
                password: {type: string, format: password}
                display: {type: string, maxLength: 40, description: Its name.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: object, required: [done], properties: {done: {type: boolean}}}}}
        "401": {$ref: "#/components/responses/Refusal", description: Wrong account or password.}
        "429": {$ref: "#/components/responses/Refusal", description: Too many tries.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/session/sign-out:
    post:
      operationId: postSessionSignOut
      tags: [bridge]
      summary: End the login; a pairing stays
      security: []
      x-max-body-bytes: 4096
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: object, required: [done], properties: {done: {type: boolean}}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/session/try:
    post:
      operationId: postSessionTry
      tags: [bridge]
      summary: Take a role with no password
      security: [{account: [bridge]}]
      x-max-body-bytes: 4096
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [role]
              properties:
                role: {$ref: "#/components/schemas/Role"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: object, required: [done], properties: {done: {type: boolean}}}}}
        "409": {$ref: "#/components/responses/Refusal", description: "This is not the demo, on loopback."}
        default: {$ref: "#/components/responses/Refusal"}
  /api/routes:
    get:
      operationId: getRoutes
      tags: [bridge]
      summary: Every route there is now
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [routes]
                properties:
                  routes: {type: array, items: {$ref: "#/components/schemas/bridge.Endpoint"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/displays:
    get:
      operationId: getDisplays
      tags: [bridge]
      summary: The paired displays
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [displays]
                properties:
                  displays: {type: array, items: {$ref: "#/components/schemas/bridge.RosterListedDisplay"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/displays/{id}/revoke:
    post:
      operationId: postDisplaysByIdRevoke
      tags: [bridge]
      summary: Take a display's pairing away
      security: [{account: [technician]}]
      parameters: [{name: id, in: path, required: true, description: As the list gives it., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [displays]
                properties:
                  displays: {type: array, items: {$ref: "#/components/schemas/bridge.RosterListedDisplay"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/accounts:
    get:
      operationId: getAccounts
      tags: [bridge]
      summary: The accounts
      security: [{account: [owner]}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [accounts]
                properties:
                  accounts: {type: array, items: {$ref: "#/components/schemas/bridge.RosterListed"}}
        default: {$ref: "#/components/responses/Refusal"}
    post:
      operationId: postAccounts
      tags: [bridge]
      summary: Add an account
      security: [{account: [owner]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, role, password]
              properties:
                name: {type: string, maxLength: 40}
                role: {$ref: "#/components/schemas/Role"}
                password: {type: string, format: password}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [accounts]
                properties:
                  accounts: {type: array, items: {$ref: "#/components/schemas/bridge.RosterListed"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/accounts/{name}/password:
    post:
      operationId: postAccountsByNamePassword
      tags: [bridge]
      summary: Set a password, which ends the account's logins and event streams
      security: [{account: [owner]}]
      parameters: [{name: name, in: path, required: true, description: The account., schema: {type: string}}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [password]
              properties:
                password: {type: string, format: password}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [accounts]
                properties:
                  accounts: {type: array, items: {$ref: "#/components/schemas/bridge.RosterListed"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/accounts/{name}/remove:
    post:
      operationId: postAccountsByNameRemove
      tags: [bridge]
      summary: Remove an account other than the last owner
      security: [{account: [owner]}]
      parameters: [{name: name, in: path, required: true, description: The account., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [accounts]
                properties:
                  accounts: {type: array, items: {$ref: "#/components/schemas/bridge.RosterListed"}}
        default: {$ref: "#/components/responses/Refusal"}
  /:
    get:
      operationId: getView
      tags: [bridge]
      summary: The bridge view
      security: []
      responses:
        "200": {description: OK, content: {text/html: {schema: {type: string}}}}
        "304": {description: It still has the ETag given in If-None-Match.}
        default: {$ref: "#/components/responses/Refusal"}
  /{file}:
    get:
      operationId: getByFile
      tags: [bridge]
      summary: A script, style, font or icon of the view
      security: []
      parameters: [{name: file, in: path, required: true, description: Its name., schema: {type: string}}]
      responses:
        "200": {description: OK, content: {"*/*": {schema: {type: string}}}}
        "304": {description: It still has the ETag given in If-None-Match.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/panels/{script}:
    get:
      operationId: getPanelsByScript
      tags: [bridge]
      summary: A panel's script
      description: It needs the role of its panel, which may be higher.
      security: [{account: [bridge]}]
      parameters:
        - name: script
          in: path
          required: true
          description: From the `url` that the event stream gives.
          schema: {type: string}
      responses:
        "200": {description: OK, content: {text/javascript: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
components:
  securitySchemes:
    account:
      type: http
      scheme: basic
      description: >-
        An account, with each request. A browser has the cookie of a sign-in or pairing instead. The role named on an
        operation is the least that will do: bridge, then technician, then owner. Where a login is optional, it is so
        only from this machine.
  responses:
    Refusal:
      description: >-
        A refusal. 400 bad input; 401 no login or a wrong password; 403 too low a role, or the page of another site;
        404 no such route; 405 no such method; 409 not now; 413 too large a body; 421 a host name that is not in
        `web.names`; 429 too many tries or uploads; 503 the plug-in behind the route was cut off.
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: {$ref: "#/components/schemas/Text"}
  schemas:
    bridge.Status:
      description: >-
        The answer to `GET /api/status`. While the base is silent no index is given, so a script never reads an old
        one.
      type: object
      required: [simulated, stale, passage, samples, lost_samples, features, alerts, points]
      properties:
        simulated: {type: boolean}
        stale: {type: boolean}
        passage: {$ref: "#/components/schemas/Passage"}
        samples: {type: integer}
        lost_samples: {type: integer}
        features: {type: array, items: {$ref: "#/components/schemas/FeaturesFeature"}}
        alerts: {type: array, items: {$ref: "#/components/schemas/Alert"}}
        points:
          type: array
          items:
            oneOf:
              - {$ref: "#/components/schemas/PointState"}
              - type: object
                required: [point, status, index]
                properties:
                  point: {type: string}
                  status: {const: stale}
                  index: {type: "null"}
    bridge.HealthReport:
      description: >-
        The answer to `GET /api/health`: whether the system works, not whether the hull is safe. What is not known
        counts as a fault.
      type: object
      required: [healthy, checks, failed_points]
      properties:
        healthy: {type: boolean}
        checks: {type: array, items: {$ref: "#/components/schemas/bridge.HealthReportCheck"}}
        failed_points:
          type: array
          items: {type: string}
          description: A gauge can stay dead for months, so these alone do not hide every later fault behind a 503.
    bridge.HealthReportCheck:
      type: object
      required: [name, healthy, reasons]
      properties:
        name: {type: string}
        healthy: {type: boolean}
        reasons: {type: array, items: {$ref: "#/components/schemas/Text"}}
    bridge.EventStreamsEvent:
      description: Panels are given in the first event and when they change.
      type: object
      required: [now_ms, states, panels]
      properties:
        now_ms: {type: integer}
        states: {type: object, additionalProperties: {$ref: "#/components/schemas/bridge.StateBoardState"}}
        panels: {type: [array, "null"], items: {$ref: "#/components/schemas/bridge.WebModulesOffered"}}
    bridge.StateBoardState:
      description: One topic's state.
      type: object
      required: [at_ms, message]
      properties:
        at_ms: {type: integer, description: "When it arrived, by `now_ms`."}
        message: {description: Null once withdrawn.}
    bridge.WebModulesOffered:
      description: A panel as the browser is told of it. The address of its script changes with the script.
      type: object
      required: [id, slot, group, title, url]
      properties:
        id: {type: string}
        slot: {$ref: "#/components/schemas/PanelSlot"}
        group: {type: string, enum: [watch, notations, record, service], description: Where in the menu a page stands.}
        title: {$ref: "#/components/schemas/Text"}
        url: {type: string}
    bridge.HistoryTrace:
      description: The first step begins at `start_s`, in seconds since 1970.
      type: object
      required: [start_s, step_s, min_mpa, max_mpa]
      properties:
        start_s: {type: [number, "null"]}
        step_s: {type: [number, "null"]}
        min_mpa: {type: array, items: {type: [number, "null"]}}
        max_mpa: {type: array, items: {type: [number, "null"]}}
    bridge.HistoryTrend:
      description: Regions are given by their keys.
      type: object
      required: [start_s, step_s, worst, regions]
      properties:
        start_s: {type: [number, "null"]}
        step_s: {type: [number, "null"]}
        worst: {type: array, items: {type: [number, "null"]}}
        regions: {type: object, additionalProperties: {type: array, items: {type: [number, "null"]}}}
    bridge.SessionsSession:
      type: object
      required: [caller, simulated]
      properties:
        caller: {oneOf: [{$ref: "#/components/schemas/bridge.Caller"}, {type: "null"}]}
        simulated: {type: boolean}
    bridge.Caller:
      description: Who is behind a request.
      type: object
      required: [who, role, via]
      properties:
        who: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        via: {$ref: "#/components/schemas/bridge.CallerVia"}
    bridge.CallerVia: {type: string, enum: [login, display, visitor]}
    bridge.Endpoint:
      description: A route as the dispatcher holds it. Its JSON is what `GET /api/routes` lists.
      type: object
      required: [method, path, role, open, max_body_bytes]
      properties:
        method: {type: string}
        path: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        open: {$ref: "#/components/schemas/bridge.EndpointOpen"}
        max_body_bytes: {type: integer}
    bridge.EndpointOpen:
      description: Who may call it without having its role.
      type: string
      enum: [nobody, loopback, anyone]
    bridge.RosterListedDisplay:
      type: object
      required: [id, name, paired_by, paired_at]
      properties:
        id: {type: string}
        name: {type: string}
        paired_by: {type: string}
        paired_at: {type: string, format: date-time}
    bridge.RosterListed:
      description: These two hold no secret, so they may be shown and journalled.
      type: object
      required: [name, role]
      properties:
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
