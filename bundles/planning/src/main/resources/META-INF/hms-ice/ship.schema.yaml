# This bundle's part of what `hms-ice schema` prints.
properties:
  features:
    properties:
      planning:
        description: Planning, and the watch for besetting.
        type: object
        additionalProperties: false
        properties:
          thrust:
            description: After thrust deduction.
            type: array
            items:
              type: object
              required: [speed_kn, thrust_kn]
              additionalProperties: false
              properties:
                speed_kn: {type: number, minimum: 0, maximum: 30, description: Knots.}
                thrust_kn: {type: number, minimum: 0, maximum: 100000, description: Kilonewtons.}
          open_water:
            description: Resistance in open water.
            type: array
            items:
              type: object
              required: [speed_kn, resistance_kn]
              additionalProperties: false
              properties:
                speed_kn: {type: number, minimum: 0, maximum: 30, description: Knots.}
                resistance_kn: {type: number, minimum: 0, maximum: 100000, description: Kilonewtons.}
          model_tests:
            description: Ice tank tests.
            type: object
            required: [file, scale, modulus_ratio]
            additionalProperties: false
            properties:
              file: {type: string, description: "A file, relative to the ship file."}
              scale: {type: number, minimum: 1, maximum: 200, description: "λ."}
              modulus_ratio: {type: number, minimum: 0.01, maximum: 1000, description: "λE."}
          frame_spacing_m: {type: number, minimum: 0.1, maximum: 2, default: 0.4, description: For plating.}
          span_m: {type: number, minimum: 0.1, maximum: 30, default: 2.4, description: For plating.}
          yield_mpa: {type: number, minimum: 100, maximum: 1500, default: 355, description: For plating.}
          friction: {type: number, minimum: 0.01, maximum: 0.3, default: 0.1, description: Between hull and ice.}
          flexural_strength_mpa: {type: number, minimum: 0.1, maximum: 2, default: 0.5, description: Of the ice.}
          beset_below_kn:
            type: number
            minimum: 0.1
            maximum: 10
            default: 1
            description: A lower attainable speed counts as beset.
          warn_within_nm:
            type: number
            minimum: 0
            maximum: 200
            default: 10
            description: How far ahead besetting is warned of.
