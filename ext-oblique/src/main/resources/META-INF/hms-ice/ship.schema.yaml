# This bundle's part of what `hms-ice schema` prints.
properties:
  features:
    properties:
      ext-oblique:
        description: Oblique icebreaking.
        type: object
        additionalProperties: false
        properties:
          working_side: {enum: [either, port, starboard], default: either, description: The side built to break ice.}
          thin_ice_m:
            type: number
            minimum: 0.05
            maximum: 10
            description: The thickest ice to break obliquely; half of design.ice_m if absent.
$defs:
  notation: {examples: [Oblique]}
