# This bundle's part of what `hms-ice schema` prints.
properties:
  sources:
    properties:
      nmea:
        description: Ship data and the central alert system.
        type: object
        additionalProperties: false
        properties:
          system_id: {type: string, default: HS0001, description: Our name on an IEC 61162-450 network.}
          manufacturer: {type: string, default: HMS, description: Qualifies our alert identifiers.}
          ports: {description: The most trusted first., type: array, maxItems: 32, items: {$ref: "#/$defs/nmea-port"}}
$defs:
  nmea-port:
    type: object
    required: [id, type]
    unevaluatedProperties: false
    properties:
      id: {type: [string, number], pattern: "^[A-Za-z0-9_-]{1,32}$", description: Unique.}
      type: {enum: [serial, tcp, udp, log], description: It decides the other keys.}
      ship_data: {type: boolean, description: Take ship data from it; true unless the port sends.}
      stale_s: {type: number, minimum: 1, maximum: 600, default: 10, description: How long its values last.}
      alerts:
        enum: [none, report, acknowledge]
        default: none
        description: Send alerts, and let the other end acknowledge them.
      hull_stress_s: {type: number, minimum: 1, maximum: 600, description: Send HSS at this interval.}
      transducer_above_keel_m:
        type: number
        minimum: 0
        maximum: 40
        description: Turns a depth below the transducer into one under the keel.
      transducers:
        description: The ship's own XDR names.
        type: object
        additionalProperties: false
        properties:
          roll_deg: {type: [string, number]}
          pitch_deg: {type: [string, number]}
          heave_m: {type: [string, number]}
          air_temperature_c: {type: [string, number]}
          water_temperature_c: {type: [string, number]}
          draught_m: {type: [string, number]}
          draught_fore_m: {type: [string, number]}
          draught_aft_m: {type: [string, number]}
          surge_acceleration_m_s2: {type: [string, number]}
          sway_acceleration_m_s2: {type: [string, number]}
          heave_acceleration_m_s2: {type: [string, number]}
    allOf:
      - if:
          required: [type]
          properties:
            type: {const: serial}
        then:
          required: [device]
          properties:
            device: {type: string, description: Such as /dev/ttyUSB0.}
            baud: {type: integer, minimum: 300, maximum: 921600, default: 4800, description: Bits a second.}
      - if:
          required: [type]
          properties:
            type: {const: tcp}
        then:
          required: [host, port]
          properties:
            host: {type: string, description: The server.}
            port: {type: integer, minimum: 1, maximum: 65535, description: Its port.}
      - if:
          required: [type]
          properties:
            type: {const: udp}
        then:
          required: [port]
          properties:
            port: {type: integer, minimum: 1, maximum: 65535, description: To listen on.}
            listen:
              type: string
              default: "127.0.0.1"
              description: This computer's IPv4 address; 0.0.0.0 for broadcasts.
            group: {type: string, description: For multicast.}
            senders: {description: The only addresses heard., type: [array, string], items: {type: string}}
            send_to: {type: string, description: If the port sends.}
            send_port: {type: integer, minimum: 1, maximum: 65535, description: If the port sends.}
      - if:
          required: [type]
          properties:
            type: {const: log}
        then:
          required: [file]
          properties:
            file: {type: string, description: "A file, relative to the ship file."}
            speed: {type: number, minimum: 0.1, maximum: 1000, default: 1, description: Seconds of log per second.}
            loop: {type: boolean, default: false, description: Start again at the end.}
