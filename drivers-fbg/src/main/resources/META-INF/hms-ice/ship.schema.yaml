# This bundle's part of what `hms-ice schema` prints.
$defs:
  instrument:
    properties:
      driver: {enum: [hyperion]}
    allOf:
      - if:
          required: [driver]
          properties:
            driver: {const: hyperion}
        then:
          required: [host, channels]
          properties:
            host: {type: string, description: The instrument's address.}
            port: {type: integer, minimum: 1, maximum: 65535, default: 51971, description: For commands.}
            stream_port: {type: integer, minimum: 1, maximum: 65535, default: 51972, description: For peaks.}
            rate_hz:
              type: number
              minimum: 1
              maximum: 100000
              default: 250
              description: The sweep is divided to give at least this.
            scan_speed_hz: {type: integer, minimum: 1, maximum: 100000, description: Sets the laser's sweep rate.}
            channels: {description: Its channels., type: array, items: {$ref: "#/$defs/grating"}}
  grating:
    type: object
    required: [name, fibre, wavelength_nm]
    additionalProperties: false
    properties:
      name: {type: [string, number], description: As points.csv has it.}
      type: {enum: [strain, temperature], default: strain, description: What it measures.}
      fibre: {type: integer, minimum: 1, maximum: 16, description: The optical channel.}
      wavelength_nm: {type: number, minimum: 1400, maximum: 1700, description: "Unloaded, or at reference_c."}
      window_nm:
        type: number
        minimum: 0.05
        maximum: 40
        default: 2.4
        description: How far either side the grating is looked for.
      gauge_factor: {type: number, minimum: 0.1, maximum: 5, default: 0.78, description: For strain.}
      compensation:
        type: [string, number]
        description: An unloaded gauge or a temperature channel of this instrument.
      thermal_ue_per_c:
        type: number
        minimum: -200
        maximum: 200
        description: "With a temperature as compensation: apparent strain per °C."
      reference_c: {type: number, minimum: -80, maximum: 150, description: "For a temperature, or compensation by one."}
      pm_per_c: {type: number, minimum: 1, maximum: 200, description: For a temperature.}
      c_per_nm2: {type: number, minimum: -1000, maximum: 1000, default: 0, description: A certificate's term in Δλ².}
      c_per_nm3: {type: number, minimum: -1000, maximum: 1000, default: 0, description: A certificate's term in Δλ³.}
