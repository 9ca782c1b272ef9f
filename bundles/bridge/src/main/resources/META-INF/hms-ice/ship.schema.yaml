# This bundle's part of what `hms-ice schema` prints.
properties:
  web:
    description: The web server.
    type: object
    additionalProperties: false
    properties:
      listen: {type: string, default: "127.0.0.1", description: "An address of this machine, or 0.0.0.0 for all."}
      names: {description: Host names that browsers use., type: [array, string], items: {type: string}}
      tls: {type: boolean, description: On unless it listens on loopback.}
      certificate: {type: string, description: "Your own chain, as a PEM file."}
      private_key: {type: string, description: "Its unencrypted PKCS 8 key, as a PEM file."}
