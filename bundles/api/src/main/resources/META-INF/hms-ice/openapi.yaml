# The schemas that several bundles' parts of /api/openapi.json share.
components:
  schemas:
    Passage:
      description: The present or last ice passage (1.2.1).
      type: object
      required: [number, running, started_at, zeroed_at, stopped_at]
      properties:
        number: {type: integer, description: Counts this home's passages; 0 before the first.}
        running: {type: boolean}
        started_at: {type: [string, "null"], format: date-time}
        zeroed_at:
          type: [string, "null"]
          format: date-time
          description: Null until the first instrument has been zeroed.
        stopped_at: {type: [string, "null"], format: date-time}
    FeaturesFeature:
      description: A running one has the state `active`.
      type: object
      required: [id, version, state]
      properties:
        id: {type: string}
        version: {type: string}
        state: {type: string}
    Alert:
      description: An alert as the crew sees it. Until it is acknowledged it shows the worst that has happened.
      type: object
      required:
        [id, kind, priority, state, announcement, raised_at, changed_at, title, place, points, peak_index, danger,
         advice, acknowledged_by]
      properties:
        id: {type: string}
        kind: {$ref: "#/components/schemas/AlertKind"}
        priority: {$ref: "#/components/schemas/AlertKindPriority"}
        state: {$ref: "#/components/schemas/AlertState"}
        announcement:
          type: integer
          description: Rises each time the alert is announced; an acknowledgement names the one that was seen.
        raised_at: {type: string, format: date-time}
        changed_at: {type: string, format: date-time}
        title: {$ref: "#/components/schemas/Text"}
        place: {oneOf: [{$ref: "#/components/schemas/Place"}, {type: "null"}]}
        points: {type: array, items: {type: string}}
        peak_index: {type: [number, "null"], description: Null where none applies.}
        danger: {$ref: "#/components/schemas/Text"}
        advice: {type: array, items: {$ref: "#/components/schemas/Advice"}}
        acknowledged_by: {type: [string, "null"]}
    AlertKind:
      description: What an alert is about, which fixes its priority.
      type: string
      enum: [alarm, warning, safety-hint, inspection, sensor-fault, system-fault, notice]
    AlertKindPriority:
      description: Priorities of IMO MSC.302(87), lowest first. A caution is silent and needs no acknowledgement.
      type: string
      enum: [caution, warning, alarm]
    AlertState:
      description: States of bridge alert management; the letters are those of IEC 61162.
      type: string
      enum: [active, silenced, acknowledged, rectified, normal]
    Text:
      description: Words for the crew, in English and Simplified Chinese. Always plain text, never markup.
      type: object
      required: [en, zh]
      properties:
        en: {type: string}
        zh: {type: string}
    Place:
      description: "A region on one side: the unit that alerts are raised for."
      type: object
      required: [region, side]
      properties:
        region: {$ref: "#/components/schemas/Region"}
        side: {$ref: "#/components/schemas/Side"}
    Region: {description: Hull regions from fore to aft., type: string, enum: [bow, shoulder, midship, quarter, stern]}
    Side: {description: The side of the hull., type: string, enum: [port, starboard, centre]}
    Advice:
      description: >-
        Something the officer can do. The source is a clause of the guide, or `HMS-ICE` for advice of our own.
      type: object
      required: [source, text]
      properties:
        source: {type: string}
        text: {$ref: "#/components/schemas/Text"}
    PointState:
      description: A point now. Numbers that are not known are null.
      type: object
      required: [point, status, index, stress_mpa, recent_peak, passage_peak, note]
      properties:
        point: {type: string}
        status: {$ref: "#/components/schemas/PointStateStatus"}
        index: {type: [number, "null"], description: The greatest since the previous state.}
        stress_mpa: {type: [number, "null"], description: The signed stress behind that index.}
        recent_peak: {type: [number, "null"], description: The greatest index of the last minute.}
        passage_peak: {type: [number, "null"]}
        note:
          oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]
          description: Why it has failed, or what limits a point that works.
    PointStateStatus: {type: string, enum: [ok, failed, zeroing, "off"]}
    PanelSlot: {type: string, enum: [strip, card, page]}
    Ship:
      description: A checked ship file.
      type: object
      required: [name, imo, ice_class, length_m, uiwl_m, liwl_m, steel, filter, points, notations, instruments]
      properties:
        name: {type: string}
        imo: {type: integer}
        ice_class: {$ref: "#/components/schemas/IceClass"}
        length_m: {type: [number, "null"]}
        uiwl_m: {type: [number, "null"]}
        liwl_m: {type: [number, "null"]}
        steel: {$ref: "#/components/schemas/Steel"}
        filter: {$ref: "#/components/schemas/Filter"}
        points: {type: array, items: {$ref: "#/components/schemas/Point"}}
        notations: {type: array, items: {type: string}, description: As the guide spells them in table 1.4.3.}
        instruments: {type: array, items: {$ref: "#/components/schemas/ShipInstrumentEntry"}}
    IceClass:
      description: Polar classes, and the CCS B classes with their Finnish-Swedish names.
      type: string
      enum: [PC1, PC2, PC3, PC4, PC5, PC6, PC7, B1*, B1, B2, B3]
    Steel:
      description: Elastic constants of the hull.
      type: object
      required: [youngs_modulus_mpa, poisson_ratio]
      properties:
        youngs_modulus_mpa: {type: [number, "null"]}
        poisson_ratio: {type: [number, "null"]}
    Filter:
      description: How strain is conditioned.
      type: object
      required: [low_pass_hz, range_ue, stuck_s, rebalance_limit_ue]
      properties:
        low_pass_hz:
          type: [number, "null"]
          description: Cut-off; lowered by itself for an instrument too slow for it.
        range_ue: {type: [number, "null"], description: A reading of greater magnitude is out of range.}
        stuck_s: {type: [number, "null"], description: A reading that has not changed for this long is stuck.}
        rebalance_limit_ue:
          type: [number, "null"]
          description: The most that rebalancing may move a zero within one passage.
    Point:
      description: "A monitored point: one row of points.csv."
      type: object
      required: [name, member, gauge, channels, region, side, x_m, z_m, threshold, thermal]
      properties:
        name: {type: string}
        member: {$ref: "#/components/schemas/Member"}
        gauge: {$ref: "#/components/schemas/Gauge"}
        channels: {type: array, items: {type: string}}
        region: {$ref: "#/components/schemas/Region"}
        side: {$ref: "#/components/schemas/Side"}
        x_m: {type: [number, "null"], description: From the aft end.}
        z_m: {type: [number, "null"], description: Above base.}
        threshold: {$ref: "#/components/schemas/Threshold"}
        thermal: {oneOf: [{$ref: "#/components/schemas/PointThermal"}, {type: "null"}]}
    Member:
      description: The structural member a point is on.
      type: string
      enum: [plate, frame, longitudinal, web-frame, stringer, hull-girder]
    Gauge:
      description: How a point's gauges are laid (2.5, 4.3).
      type: string
      enum: [uniaxial, shear, rosette-45, rosette-60, rosette-120]
    Threshold:
      description: A point's safe stress (1.3.4) and where it comes from.
      type: object
      required: [mpa, clause, formula, inputs, notes]
      properties:
        mpa: {type: [number, "null"]}
        clause: {type: string, description: "`1.3.4` for the designer's own value, else the table it was derived by."}
        formula: {type: string}
        inputs:
          type: object
          additionalProperties: {type: [number, "null"]}
          description: The formula's symbols and their values, in reading order.
        notes:
          type: array
          items: {$ref: "#/components/schemas/Text"}
          description: What a reader must know beside the result.
    PointThermal:
      description: Apparent strain to subtract from each of the point's channels, per degree that a channel has moved.
      type: object
      required: [channel, ue_per_c]
      properties:
        channel: {type: string}
        ue_per_c: {type: [number, "null"]}
    ShipInstrumentEntry:
      description: One item of `instruments`.
      type: object
      required: [id, driver]
      properties:
        id: {type: string}
        driver: {type: string}
        node: {type: [string, "null"], description: The acquisition node that reads it; null on the main system.}
    MonitorOutcome:
      description: What came of an action, in words for whoever asked.
      type: object
      required: [done, message]
      properties:
        done: {type: boolean}
        message: {$ref: "#/components/schemas/Text"}
    Role:
      description: Who may do what, least first. Each role includes those before it.
      type: string
      enum: [bridge, technician, owner]
    InstrumentStatus:
      description: How an instrument is doing; published on every change and once a second.
      type: object
      required: [id, driver, time, state, reason, model, serial_number, rate_hz, lost_scans, channels]
      properties:
        id: {type: string}
        driver: {type: string}
        time: {type: string, format: date-time}
        state: {$ref: "#/components/schemas/InstrumentStatusState"}
        reason: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}], description: Why it is not online.}
        model: {type: string}
        serial_number: {type: string}
        rate_hz: {type: [number, "null"], description: The rate achieved; null while unknown.}
        lost_scans: {type: integer}
        node: {type: [string, "null"], description: The acquisition node that reads it; null on the main system.}
        channels: {type: array, items: {$ref: "#/components/schemas/InstrumentStatusReading"}}
    InstrumentStatusState: {type: string, enum: [connecting, online, idle, fault, no-driver, misconfigured]}
    InstrumentStatusReading:
      description: A channel over the last second. Numbers that do not apply are null.
      type: object
      required: [name, quantity, value, noise, raw, raw_unit, margin_nm]
      properties:
        name: {type: string}
        quantity: {$ref: "#/components/schemas/Quantity"}
        value: {type: [number, "null"]}
        noise: {type: [number, "null"]}
        raw: {type: [number, "null"]}
        raw_unit: {type: string}
        margin_nm: {type: [number, "null"]}
    Quantity:
      description: What a channel measures, and so its unit.
      type: string
      enum: [microstrain, celsius, megapascal, other]
    NotationStatesChoice: {type: string, enum: [auto, "on", "off"]}
    NotationFinding:
      type: object
      required: [clause, text]
      properties:
        clause: {type: string}
        text: {$ref: "#/components/schemas/Text"}
    StressSummary:
      description: A point's known stress over some time.
      type: object
      required: [seconds, min_mpa, max_mpa, mean_mpa, sd_mpa, peak_index, peak_micros]
      properties:
        seconds: {type: [number, "null"], description: How long it was known.}
        min_mpa: {type: [number, "null"]}
        max_mpa: {type: [number, "null"]}
        mean_mpa: {type: [number, "null"]}
        sd_mpa: {type: [number, "null"]}
        peak_index: {type: [number, "null"], description: Against the threshold in force at `peak_micros`.}
        peak_micros: {type: integer}
    TrackPoint:
      description: A point of the track. The position is always known; the rest may be null.
      type: object
      required:
        [lat, lon, sog_kn, cog_deg, heading_deg, depth_under_keel_m, draught_m, air_temperature_c,
         water_temperature_c]
      properties:
        lat: {type: [number, "null"]}
        lon: {type: [number, "null"]}
        sog_kn: {type: [number, "null"]}
        cog_deg: {type: [number, "null"]}
        heading_deg: {type: [number, "null"]}
        depth_under_keel_m: {type: [number, "null"]}
        draught_m: {type: [number, "null"]}
        air_temperature_c: {type: [number, "null"]}
        water_temperature_c: {type: [number, "null"]}
    Level:
      description: Where an index, stress over threshold, stands (2.7.6).
      type: string
      enum: [normal, warning, alarm]
    Ice:
      description: "The ice of one place. Only `Cover#ICE_FREE` means that there is none."
      type: object
      required: [cover, total, partials, trace, features, seen_thickness_m, sigrid]
      properties:
        cover: {$ref: "#/components/schemas/IceCover"}
        total: {$ref: "#/components/schemas/Tenths", description: "`Tenths#ANY` where it is not known."}
        partials:
          type: array
          items: {$ref: "#/components/schemas/IcePartial"}
          description: By stage; their ranges overlap where the source does not say how the total is shared.
        trace:
          oneOf: [{$ref: "#/components/schemas/Stage"}, {type: "null"}]
          description: Thicker ice that covers under a tenth.
        features: {type: array, items: {$ref: "#/components/schemas/IceFeature"}}
        seen_thickness_m:
          type: [number, "null"]
          description: The crew's figure for the thickest level ice; null without one.
        sigrid: {type: object, additionalProperties: {type: string}, description: "A chart's own fields, as written."}
    IceCover: {type: string, enum: [ice, ice-free, land, outside, unknown]}
    Tenths:
      description: "A concentration: the least and the most tenths of the sea that it may cover."
      type: object
      required: [low, high]
      properties:
        low: {type: integer}
        high: {type: integer}
    IcePartial:
      type: object
      required: [stage, tenths]
      properties:
        stage: {$ref: "#/components/schemas/Stage"}
        tenths: {$ref: "#/components/schemas/Tenths"}
    Stage:
      description: WMO stages of development, in rising order of their greatest thickness.
      type: string
      enum:
        [new, nilas, grey, young, grey-white, thin-first-year-1, thin-first-year, thin-first-year-2,
         medium-first-year, first-year, thick-first-year, second-year, old, multi-year, glacier, unknown]
    IceFeature:
      description: What the crew can see beside stage and concentration. A chart gives only glacial and fast ice.
      type: string
      enum: [ridges, pressure, glacial, fast, decayed]
    History:
      description: Named figures over time, oldest first, as a chart takes them. null is unknown.
      type: object
      required: [time_s, figures]
      properties:
        time_s: {type: array, items: {type: [number, "null"]}, description: Since 1970.}
        figures: {type: object, additionalProperties: {type: array, items: {type: [number, "null"]}}}
