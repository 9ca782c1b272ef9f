# This bundle's part of what `hms-ice schema` prints.
$schema: "https://json-schema.org/draft/2020-12/schema"
title: HMS-ICE ship file, format 1
description: It gives the usual spelling of each value. hms-ice check accepts others too, and has the last word.
type: object
required: [format, name, imo, ice_class, length_m, uiwl_m, liwl_m, points]
additionalProperties: false
properties:
  format: {const: 1, description: The version of this format.}
  name: {type: [string, number], description: The ship's name.}
  imo:
    type: [integer, string]
    pattern: "^([Ii][Mm][Oo]\\s*)?\\d{7}$"
    minimum: 1000000
    maximum: 9999999
    description: Its seven digits.
  ice_class: {enum: [PC1, PC2, PC3, PC4, PC5, PC6, PC7, B1*, B1, B2, B3, IA Super, IA, IB, IC]}
  length_m: {type: number, minimum: 5, maximum: 500, description: Rule length.}
  uiwl_m: {type: number, minimum: 0.1, maximum: 40, description: "Upper ice waterline, above base."}
  liwl_m: {type: number, minimum: 0, maximum: 40, description: "Lower ice waterline, above base."}
  points: {type: string, description: "The table of monitored points, relative to this file."}
  notations:
    description: As table 1.4.3 of the guide spells them.
    type: [array, string]
    items: {$ref: "#/$defs/notation"}
  steel:
    description: The hull steel.
    type: object
    additionalProperties: false
    properties:
      youngs_modulus_mpa: {type: number, minimum: 50000, maximum: 300000, default: 206000, description: E.}
      poisson_ratio: {type: number, minimum: 0, maximum: 0.49, default: 0.3, description: "ν."}
  filter:
    description: How strain is conditioned.
    type: object
    additionalProperties: false
    properties:
      low_pass_hz:
        type: number
        minimum: 1
        maximum: 10000
        default: 120
        description: Keep it high, or impacts lose their peaks.
      range_ue:
        type: number
        minimum: 100
        maximum: 100000
        default: 10000
        description: A reading beyond this is out of range.
      stuck_s:
        type: number
        minimum: 0.1
        maximum: 86400
        default: 5
        description: A reading that does not move for this long is stuck.
      rebalance_limit_ue:
        type: number
        minimum: 0
        maximum: 1000
        default: 50
        description: The most that a rebalance may move a zero.
  instruments: {description: What measures the channels., type: array, items: {$ref: "#/$defs/instrument"}}
  design:
    description: What the ship was built to do in ice.
    type: object
    additionalProperties: false
    properties:
      ice_m: {type: number, minimum: 0.1, maximum: 10, description: Design ice thickness.}
      speed_kn: {type: number, minimum: 0.5, maximum: 30, description: Design ice speed.}
      draught_m: {type: number, minimum: 0.5, maximum: 40, description: Design draught.}
      azimuth_thrusters: {type: boolean, default: false, description: Whether it has them.}
      bottom_m:
        type: number
        minimum: 0
        maximum: 40
        description: Points up to this height are on the bottom; a quarter of liwl_m if absent.
      propeller_tip_m:
        type: number
        minimum: 0.5
        maximum: 40
        description: Top of the propeller's disc, above base.
  hull:
    description: The hull's form, for design loads.
    type: object
    additionalProperties: false
    properties:
      displacement_t: {type: number, minimum: 10, maximum: 700000, description: At the upper ice waterline.}
      breadth_m: {type: number, minimum: 2, maximum: 80, description: Breadth.}
      stem_angle_deg: {type: number, minimum: 5, maximum: 80, description: From the horizontal.}
      waterline_angle_deg: {type: number, minimum: 5, maximum: 85, description: From the centre line.}
      waterplane_area_m2: {type: number, minimum: 10, maximum: 40000, description: Waterplane area.}
      bow_length_m: {type: number, minimum: 1, maximum: 200, description: "With bow_shape_exponent, for a blunt bow."}
      bow_shape_exponent:
        type: number
        minimum: 0
        maximum: 1
        description: With bow_length_m; leave both out for a wedge.
      bow:
        description: The middle of each sub-region of the bow.
        type: array
        items:
          type: object
          required: [from_stem_m, waterline_angle_deg, normal_frame_angle_deg]
          additionalProperties: false
          properties:
            from_stem_m: {type: number, minimum: 0, maximum: 250, description: Up to half the length.}
            waterline_angle_deg: {type: number, minimum: 1, maximum: 90, description: "α."}
            normal_frame_angle_deg: {type: number, minimum: 10, maximum: 90, description: "β′."}
      wave:
        description: The ship's own wave loads.
        type: array
        items:
          type: object
          required: [x_m]
          additionalProperties: false
          properties:
            x_m: {type: number, minimum: 0, maximum: 500, description: From the aft end.}
            moment_mnm: {type: number, minimum: -100000, maximum: 100000, description: Bending moment.}
            shear_mn: {type: number, minimum: -1000, maximum: 1000, description: Shear force.}
  features: {description: Settings of notations and other features., type: object, additionalProperties: false}
  sources: {description: Where ship data and ice come from., type: object, additionalProperties: false}
$defs:
  notation: {type: string}
  instrument:
    type: object
    required: [id, driver]
    unevaluatedProperties: false
    properties:
      id: {type: [string, number], pattern: "^[A-Za-z0-9_-]{1,64}$", description: Unique.}
      driver: {type: string, description: It decides the other keys.}
      node: {type: [string, number], pattern: "^[A-Za-z0-9_-]{1,64}$", description: The acquisition node that reads it.}
