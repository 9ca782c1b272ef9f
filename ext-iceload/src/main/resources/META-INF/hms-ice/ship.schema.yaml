# This bundle's part of what `hms-ice schema` prints.
properties:
  features:
    properties:
      ext-iceload:
        description: Ice load from gauge arrays.
        type: object
        additionalProperties: false
        properties:
          interval_min:
            type: integer
            minimum: 1
            maximum: 240
            default: 30
            description: The length of a statistics interval.
          exceedance_min:
            type: integer
            minimum: 1
            maximum: 10080
            default: 60
            description: The time that probabilities are for.
          arrays:
            description: The gauge arrays.
            type: array
            items:
              type: object
              required: [id, matrix, cells, frame_spacing_m, capacity]
              additionalProperties: false
              properties:
                id: {type: string, pattern: "^[a-z0-9][a-z0-9-]{0,39}$", description: Unique.}
                matrix: {type: string, description: "The influence matrix, relative to the ship file."}
                cells: {type: string, description: "The table of cells, likewise."}
                point_prefix: {type: [string, number], description: Put before a gauge's name to make its point's.}
                frame_spacing_m: {type: number, minimum: 0.1, maximum: 5, description: At the array.}
                web_frame_spacing_m: {type: number, minimum: 0.1, maximum: 20, description: At the array.}
                noise_ue: {type: number, minimum: 0.1, maximum: 100, default: 3, description: Of a gauge.}
                capacity:
                  description: The designer's ultimate capacity.
                  type: object
                  additionalProperties: false
                  properties:
                    force_kn: {type: number, minimum: 0.01, maximum: 1000000, description: Total force.}
                    line_load_kn_per_m: {type: number, minimum: 0.01, maximum: 1000000, description: Line load.}
                    pressure_mpa: {type: number, minimum: 0.01, maximum: 1000000, description: Pressure on a cell.}
                  minProperties: 1
$defs:
  notation: {examples: [Ice Load Identification]}
