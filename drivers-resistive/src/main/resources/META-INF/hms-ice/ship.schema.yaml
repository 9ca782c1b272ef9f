# This bundle's part of what `hms-ice schema` prints.
$defs:
  instrument:
    properties:
      driver: {enum: [labjack-t7, modbus]}
    allOf:
      - if:
          required: [driver]
          properties:
            driver: {const: labjack-t7}
        then:
          required: [host, channels]
          properties:
            host: {type: string, description: The instrument's address.}
            port: {type: integer, minimum: 1, maximum: 65535, default: 502, description: For Modbus.}
            stream_port: {type: integer, minimum: 1, maximum: 65535, default: 702, description: For the stream.}
            rate_hz: {type: number, minimum: 1, maximum: 100000, default: 200, description: Scans a second.}
            resolution_index:
              type: integer
              minimum: 0
              maximum: 8
              default: 0
              description: "0 is the T7's own choice."
            settling_us: {type: number, minimum: 0, maximum: 4400, default: 0, description: "0 is the T7's own choice."}
            channels: {description: Its channels., type: array, items: {$ref: "#/$defs/t7-channel"}}
      - if:
          required: [driver]
          properties:
            driver: {const: modbus}
        then:
          required: [host, channels]
          properties:
            host: {type: string, description: The instrument's address.}
            port: {type: integer, minimum: 1, maximum: 65535, default: 502, description: For Modbus.}
            unit_id: {type: integer, minimum: 0, maximum: 255, default: 1, description: The Modbus unit.}
            rate_hz: {type: number, minimum: 1, maximum: 2000, default: 200, description: Polls a second.}
            table: {enum: [holding, input], default: holding, description: Function 3 or 4.}
            first_register:
              type: integer
              minimum: 0
              maximum: 400001
              default: 0
              description: The number that the maker's manual gives the first register.
            word_order: {enum: [high-first, low-first], default: high-first, description: Of 32-bit values.}
            read_between:
              type: boolean
              default: false
              description: Read across unused registers, for fewer requests.
            model: {type: [string, number], description: Shown on the page.}
            serial_number: {type: [string, number], description: Shown on the page.}
            channels: {description: Its channels., type: array, items: {$ref: "#/$defs/modbus-channel"}}
  t7-channel:
    type: object
    $ref: "#/$defs/resistive-channel"
    required: [input]
    unevaluatedProperties: false
    properties:
      input: {type: integer, minimum: 0, maximum: 127, description: The analogue input.}
      negative_input: {type: integer, minimum: 0, maximum: 199, default: 199, description: "199 is ground."}
      range_v: {type: number, minimum: 0.01, maximum: 10, default: 10, description: "10, 1, 0.1 or 0.01."}
      c_per_v: {type: number, minimum: -1000000, maximum: 1000000, description: For a temperature.}
      c_at_0_v: {type: number, minimum: -1000, maximum: 1000, default: 0, description: For a temperature.}
  modbus-channel:
    type: object
    $ref: "#/$defs/resistive-channel"
    required: [register, format]
    unevaluatedProperties: false
    properties:
      register: {type: integer, minimum: 0, maximum: 465536, description: Counted from first_register.}
      format: {enum: [int16, uint16, int32, uint32, float32], description: How it is stored.}
      scale:
        type: number
        minimum: -1000000000000
        maximum: 1000000000000
        default: 1
        description: Signal = register × scale + offset.
      offset: {type: number, minimum: -1000000000000, maximum: 1000000000000, default: 0, description: See scale.}
      signal: {enum: [volt, mv-per-v, microstrain], description: For strain.}
  resistive-channel:
    required: [name]
    properties:
      name: {type: [string, number], description: As points.csv has it.}
      type: {enum: [strain, temperature], default: strain, description: What it measures.}
      bridge: {enum: [quarter, half, half-poisson, full, full-poisson], description: For strain.}
      gauge_factor: {type: number, minimum: 0.5, maximum: 200, description: For strain.}
      gauge_ohm: {type: number, minimum: 30, maximum: 10000, default: 350, description: The gauge's resistance.}
      gain: {type: number, minimum: 0.01, maximum: 100000, description: For a signal in volts.}
      excitation_v: {type: number, minimum: 0.1, maximum: 30, description: For a signal in volts.}
      lead_ohm: {type: number, minimum: 0, maximum: 200, default: 0, description: One lead.}
      balance:
        type: number
        minimum: -1000000
        maximum: 1000000
        default: 0
        description: The signal of the unloaded bridge.
      invert: {type: boolean, default: false, description: Set it if tension raises the output.}
      clips_at:
        type: number
        minimum: 0.000001
        maximum: 1000000000
        description: The signal at which the amplifier saturates.
      poisson: {type: number, minimum: 0, maximum: 0.5, default: 0.3, description: For the Poisson bridges.}
      compensation:
        type: [string, number]
        description: An unloaded gauge or a temperature channel of this instrument.
      thermal_ue_per_c:
        type: number
        minimum: -200
        maximum: 200
        description: "With a temperature as compensation: apparent strain per °C."
      reference_c:
        type: number
        minimum: -80
        maximum: 150
        default: 20
        description: With a temperature as compensation.
