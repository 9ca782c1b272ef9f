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
      broker:
        description: The ship's own broker, which nodes and other computers use.
        type: object
        required: [url]
        additionalProperties: false
        properties:
          url: {type: string, description: "mqtts://HOST[:8883] or mqtt://HOST[:1883]."}
          ca_file: {type: string, description: PEM certificates to trust; Java's authorities if absent.}
          certificate_file: {type: string, description: A client certificate in PEM.}
          key_file: {type: string, description: Its unencrypted key in PEM.}
          username: {type: [string, number], description: The login.}
          password_file: {type: string, description: Holds the password alone.}
          allow_clear_text: {type: boolean, default: false, description: Allows a login without TLS beyond loopback.}
          topic_prefix: {type: string, description: "Goes before hmsice/v1/, for two systems on one broker."}
          streams: {type: boolean, default: true, description: Whether sample blocks are published there too.}
