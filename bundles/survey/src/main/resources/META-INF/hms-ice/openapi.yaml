# This bundle's part of /api/openapi.json.
paths:
  /api/record/passages:
    get:
      operationId: getRecordPassages
      tags: [survey]
      summary: The stored passages
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [passages]
                properties:
                  passages: {type: array, items: {$ref: "#/components/schemas/survey.RecordWebPassageRow"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/record/passages/{passage}:
    get:
      operationId: getRecordPassagesByPassage
      tags: [survey]
      summary: A passage's points, stresses and alerts
      security: [{account: [bridge]}]
      parameters:
        - {name: passage, in: path, required: true, description: "Its number, or `last`.", schema: {type: string}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/survey.RecordWebPassageDetail"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/record/trace:
    get:
      operationId: getRecordTrace
      tags: [survey]
      summary: A point's stored stress, as finely as the span allows
      security: [{account: [bridge]}]
      parameters:
        - {name: point, in: query, required: true, description: Its name., schema: {type: string}}
        - {name: passage, in: query, description: "Its number, or `last`.", schema: {type: string, default: last}}
        - name: from
          in: query
          description: An ISO 8601 date or time; UTC without an offset. The passage's start if absent.
          schema: {type: string}
        - {name: to, in: query, description: Likewise; the passage's end if absent., schema: {type: string}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/survey.Trace"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/record/surroundings:
    get:
      operationId: getRecordSurroundings
      tags: [survey]
      summary: Ship data and ice at a past time
      security: [{account: [bridge]}]
      parameters: [{name: at, in: query, required: true, description: An ISO 8601 time., schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/survey.Surroundings"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/record/replay:
    get:
      operationId: getRecordReplay
      tags: [survey]
      summary: Up to two minutes of stored samples, through the chain again
      security: [{account: [bridge]}]
      parameters:
        - {name: passage, in: query, description: "Its number, or `last`.", schema: {type: string, default: last}}
        - name: from
          in: query
          description: An ISO 8601 date or time; UTC without an offset. The passage's start if absent.
          schema: {type: string}
        - {name: to, in: query, description: Likewise; the passage's end if absent., schema: {type: string}}
        - {name: scale, in: query, description: A factor on every threshold., schema: {type: number, default: 1}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [frames]
                properties:
                  frames: {type: array, items: {$ref: "#/components/schemas/survey.Frame"}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/record/export/{kind}:
    get:
      operationId: getRecordExportByKind
      tags: [survey]
      summary: Part of the record as CSV, up to 16 MB
      security: [{account: [bridge]}]
      parameters:
        - name: kind
          in: path
          required: true
          description: What to export.
          schema: {type: string, enum: [statistics, stress, raw, alerts, track, log]}
        - {name: passage, in: query, description: "Its number, or `last`.", schema: {type: string, default: last}}
        - name: from
          in: query
          description: An ISO 8601 date or time; UTC without an offset. The passage's start if absent.
          schema: {type: string}
        - {name: to, in: query, description: Likewise; the passage's end if absent., schema: {type: string}}
        - {name: point, in: query, description: Only this point., schema: {type: string}}
        - {name: lang, in: query, description: The language., schema: {type: string, enum: [en, zh], default: en}}
        - {name: decimal, in: query, description: "`comma` for a decimal comma.", schema: {type: string}}
      responses:
        "200": {description: OK, content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/record/report/{kind}:
    get:
      operationId: getRecordReportByKind
      tags: [survey]
      summary: A report or the manual, to print
      security: [{account: [bridge]}]
      parameters:
        - name: kind
          in: path
          required: true
          description: Which.
          schema: {type: string, enum: [passage, survey, arrangement, manual]}
        - {name: passage, in: query, description: "Its number, or `last`.", schema: {type: string, default: last}}
        - name: since
          in: query
          description: "Where the survey report begins: a date or time."
          schema: {type: string}
        - {name: lang, in: query, description: The language., schema: {type: string, enum: [en, zh], default: en}}
      responses:
        "200": {description: OK, content: {text/html: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/record/analysis:
    get:
      operationId: getRecordAnalysis
      tags: [survey]
      summary: The state and result of the last analysis
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/survey.AnalysisJobStatus"}}}
        default: {$ref: "#/components/responses/Refusal"}
    post:
      operationId: postRecordAnalysis
      tags: [survey]
      summary: Analyse a stored passage again, with other thresholds
      security: [{account: [bridge]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                passage: {type: string, default: last}
                scale: {type: number, default: 1, description: A factor on every threshold.}
                thresholds_mpa: {type: object, additionalProperties: {type: number}, description: By point.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/survey.AnalysisJobStatus"}}}
        "409": {$ref: "#/components/responses/Refusal", description: Another analysis is running.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/record/analysis/cancel:
    post:
      operationId: postRecordAnalysisCancel
      tags: [survey]
      summary: Stop the analysis
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/survey.AnalysisJobStatus"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/log:
    get:
      operationId: getLog
      tags: [survey]
      summary: The newest 100 entries of the logs
      security: [{account: [bridge]}]
      parameters:
        - name: book
          in: query
          description: Only this book.
          schema: {type: string, enum: [maintenance, calibration, fault, repair, spares, change, test, survey]}
        - {name: before, in: query, description: Only entries with a lower number., schema: {type: integer}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/survey.LogWebView"}}}
        default: {$ref: "#/components/responses/Refusal"}
    post:
      operationId: postLog
      tags: [survey]
      summary: Add an entry
      security: [{account: [technician]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [book, text]
              properties:
                book: {type: string, enum: [maintenance, calibration, fault, repair, spares, change, survey]}
                text: {type: string, maxLength: 4000}
                subject: {type: string, maxLength: 200, description: "For a calibration, the instrument or channel."}
                time: {type: string, description: "When it happened, if not now."}
                due: {type: string, description: "Of the next calibration, if not in a year."}
                refers_to: {type: integer, description: An earlier entry.}
                occasional_survey: {type: boolean, description: Asks for one where the book alone does not.}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/survey.LogEntry"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/log/verify:
    get:
      operationId: getLogVerify
      tags: [survey]
      summary: Check the logs' hash chain
      security: [{account: [bridge]}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/survey.Verification"}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/function-test/start:
    post:
      operationId: postFunctionTestStart
      tags: [survey]
      summary: Start the function test
      security: [{account: [technician]}]
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {type: object, required: [started], properties: {started: {type: boolean}}}}
        "409":
          $ref: "#/components/responses/Refusal"
          description: One is under way, or a real warning or alarm stands.
        default: {$ref: "#/components/responses/Refusal"}
  /api/function-test/answer:
    post:
      operationId: postFunctionTestAnswer
      tags: [survey]
      summary: Say whether the test's alert was seen and heard
      security: [{account: [technician]}]
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, properties: {seen: {type: boolean}, heard: {type: boolean}}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/survey.FunctionTestState"}}}
        "409": {$ref: "#/components/responses/Refusal", description: No test is waiting for an answer.}
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    survey.RecordWebPassageRow:
      type: object
      required: [passage, peak_index]
      properties:
        passage: {$ref: "#/components/schemas/survey.StoredPassage"}
        peak_index: {type: [number, "null"]}
    survey.StoredPassage:
      description: A passage as the journal has it.
      type: object
      required: [number, started_at, stopped_at, until, started_by, simulated]
      properties:
        number: {type: integer}
        started_at: {type: string, format: date-time}
        stopped_at: {type: [string, "null"], format: date-time}
        until:
          type: string
          format: date-time
          description: Its stop; for one that was never stopped, the next one's start or else the present.
        started_by: {type: [string, "null"]}
        simulated: {type: boolean, description: Whether it ran in the demo.}
    survey.RecordWebPassageDetail:
      type: object
      required: [passage, points, stress, alerts]
      properties:
        passage: {$ref: "#/components/schemas/survey.StoredPassage"}
        points: {type: array, items: {$ref: "#/components/schemas/Point"}}
        stress: {type: object, additionalProperties: {$ref: "#/components/schemas/StressSummary"}}
        alerts: {type: array, items: {$ref: "#/components/schemas/survey.PastAlert"}}
    survey.PastAlert:
      description: An alert from its raising until it left the list, shown at its worst.
      type: object
      required:
        [id, kind, priority, raised_at, title, place, points, peak_index, peak_at, danger, advice, announced_at,
         acknowledgements, ended_at]
      properties:
        id: {type: string}
        kind: {$ref: "#/components/schemas/AlertKind"}
        priority: {$ref: "#/components/schemas/AlertKindPriority"}
        raised_at: {type: string, format: date-time}
        title: {$ref: "#/components/schemas/Text"}
        place: {oneOf: [{$ref: "#/components/schemas/Place"}, {type: "null"}]}
        points: {type: array, items: {type: string}, description: "Every point it named, the worst first."}
        peak_index: {type: [number, "null"]}
        peak_at:
          type: string
          format: date-time
          description: When the peak index was shown; its raising where it has no index.
        danger: {$ref: "#/components/schemas/Text"}
        advice: {type: array, items: {$ref: "#/components/schemas/Advice"}}
        announced_at: {type: array, items: {type: string, format: date-time}, description: Each time it was announced.}
        acknowledgements: {type: array, items: {$ref: "#/components/schemas/survey.PastAlertAcknowledgement"}}
        ended_at:
          type: [string, "null"]
          format: date-time
          description: When its cause last ended; null while that stands.
    survey.PastAlertAcknowledgement:
      type: object
      required: [who, time]
      properties:
        who: {type: string}
        time: {type: string, format: date-time}
    survey.Trace:
      description: >-
        A point's stress over a span, in columns that keep every extreme. null is a time with no known stress.
      type: object
      required: [source, threshold_mpa, time_s, min_mpa, max_mpa, index]
      properties:
        source: {$ref: "#/components/schemas/survey.TraceSource"}
        threshold_mpa:
          type: [number, "null"]
          description: The last that held in the span; each index is against the one that held at its time.
        time_s:
          type: array
          items: {type: [number, "null"]}
          description: Seconds since 1970, of each sample or of the middle of each column.
        min_mpa: {type: array, items: {type: [number, "null"]}}
        max_mpa: {type: array, items: {type: [number, "null"]}}
        index: {type: array, items: {type: [number, "null"]}}
    survey.TraceSource:
      description: What the trace is made from.
      type: string
      enum: [samples, envelope, minutes, hours]
    survey.Surroundings:
      description: Where the ship was and in what ice. Either is null where the record does not know.
      type: object
      required: [track, ice]
      properties:
        track: {oneOf: [{$ref: "#/components/schemas/TrackPoint"}, {type: "null"}]}
        ice: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
    survey.Frame:
      description: What the chain showed at one moment of a replay or a function test.
      type: object
      required: [time, index, alerts]
      properties:
        time: {type: string, format: date-time}
        index:
          type: object
          additionalProperties: {type: [number, "null"]}
          description: By point; a point that was unknown is absent.
        alerts: {type: array, items: {$ref: "#/components/schemas/survey.FrameShown"}}
    survey.FrameShown:
      type: object
      required: [priority, title, peak_index]
      properties:
        priority: {$ref: "#/components/schemas/AlertKindPriority"}
        title: {$ref: "#/components/schemas/Text"}
        peak_index: {type: [number, "null"]}
    survey.AnalysisJobStatus:
      description: The result is null until it is done, and the failure unless it failed.
      type: object
      required: [running, done, result, failure]
      properties:
        running: {type: boolean}
        done: {type: [number, "null"]}
        result: {oneOf: [{$ref: "#/components/schemas/survey.Reanalysis"}, {type: "null"}]}
        failure: {type: [string, "null"]}
    survey.Reanalysis:
      description: A stored passage, judged again.
      type: object
      required: [passage, from, to, stored_s, points, alerts]
      properties:
        passage: {type: integer}
        from: {type: string, format: date-time}
        to: {type: string, format: date-time}
        stored_s:
          type: [number, "null"]
          description: How much of the span still has samples, for the point that has most.
        points: {type: array, items: {$ref: "#/components/schemas/survey.ReanalysisPointResult"}}
        alerts: {type: array, items: {$ref: "#/components/schemas/survey.PastAlert"}}
    survey.ReanalysisPointResult:
      description: Numbers are null, and the level null, for a point with no stored samples.
      type: object
      required: [point, recorded_threshold_mpa, threshold_mpa, max_stress_mpa, max_index, level]
      properties:
        point: {type: string}
        recorded_threshold_mpa: {type: [number, "null"]}
        threshold_mpa: {type: [number, "null"]}
        max_stress_mpa: {type: [number, "null"]}
        max_index: {type: [number, "null"]}
        level: {oneOf: [{$ref: "#/components/schemas/Level"}, {type: "null"}]}
    survey.LogWebView:
      description: Entries are newest first; `more` says that there are older ones.
      type: object
      required: [entries, more, awaiting_survey, calibration, subjects]
      properties:
        entries: {type: array, items: {$ref: "#/components/schemas/survey.LogWebRow"}}
        more: {type: boolean}
        awaiting_survey: {type: array, items: {type: integer}}
        calibration: {type: array, items: {$ref: "#/components/schemas/survey.CalibrationDue"}}
        subjects: {type: array, items: {type: string}}
    survey.LogWebRow:
      description: The note has no data, which can be large.
      type: object
      required: [number, note]
      properties:
        number: {type: integer}
        note: {$ref: "#/components/schemas/survey.Note"}
    survey.Note:
      description: What a log entry says.
      type: object
      required: [time, book, who, subject, text, refers_to, due, occasional_survey, data]
      properties:
        time: {type: string, format: date-time, description: When it happened.}
        book: {$ref: "#/components/schemas/survey.Book"}
        who: {type: string}
        subject: {type: string}
        text: {$ref: "#/components/schemas/Text"}
        refers_to:
          type: [integer, "null"]
          description: "The number of an earlier entry: a fault whose cause or repair this is, or an entry it corrects."
        due: {type: [string, "null"], format: date, description: Of the subject's next calibration.}
        occasional_survey: {type: boolean, description: Whether 1.6.3 asks the owner to apply for one.}
        data: {description: What the system keeps beside its own notes.}
    survey.Book:
      description: The logs that 1.6.2 and 1.7.2 ask for. They share one chain.
      type: string
      enum: [maintenance, calibration, fault, repair, spares, change, test, survey]
    survey.CalibrationDue:
      description: An instrument's or channel's last calibration and its next. The dates are null where none is logged.
      type: object
      required: [subject, last, due, state]
      properties:
        subject: {type: string}
        last: {type: [string, "null"], format: date-time}
        due: {type: [string, "null"], format: date}
        state: {$ref: "#/components/schemas/survey.CalibrationDueState"}
    survey.CalibrationDueState: {type: string, enum: [overdue, due-soon, none-logged, in-date]}
    survey.LogEntry:
      description: A note in its place in the chain.
      type: object
      required: [format, number, previous, written, note]
      properties:
        format: {type: integer}
        number: {type: integer, description: Counts from 1.}
        previous: {type: string, description: The hash of the entry before.}
        written: {type: string, format: date-time}
        note: {$ref: "#/components/schemas/survey.Note"}
    survey.Verification:
      description: Whether the log is as it was written.
      type: object
      required: [intact, entries, anchor, problems]
      properties:
        intact: {type: boolean}
        entries: {type: integer}
        anchor: {type: string, description: "Of the last entry, to be noted somewhere else."}
        problems: {type: array, items: {$ref: "#/components/schemas/Text"}}
    survey.FunctionTestState:
      description: The frame is null unless the signal is running, and the verdict until the end.
      type: object
      required: [phase, who, step, frame, checks, verdict]
      properties:
        phase: {$ref: "#/components/schemas/survey.FunctionTestPhase"}
        who: {type: string}
        step: {$ref: "#/components/schemas/Text"}
        frame: {oneOf: [{$ref: "#/components/schemas/survey.Frame"}, {type: "null"}]}
        checks: {type: array, items: {$ref: "#/components/schemas/survey.TestResultCheck"}}
        verdict: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
    survey.FunctionTestPhase: {type: string, enum: [running, asking, finished]}
    survey.TestResultCheck:
      type: object
      required: [step, expected, found, passed]
      properties:
        step: {$ref: "#/components/schemas/Text"}
        expected: {$ref: "#/components/schemas/Text"}
        found: {$ref: "#/components/schemas/Text"}
        passed: {type: boolean}
