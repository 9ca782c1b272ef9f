# This bundle's part of what `hms-ice schema` prints.
properties:
  bus:
    description: The MQTT bus.
    type: object
    additionalProperties: false
    properties:
      port:
        type: integer
        minimum: 0
        maximum: 65535
        default: 0
        description: The embedded broker's port on loopback; 0 takes a free one.
