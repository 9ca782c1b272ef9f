# This bundle's part of what `hms-ice schema` prints.
$defs:
  instrument:
    properties:
      driver: {enum: [replay]}
    allOf:
      - if:
          required: [driver]
          properties:
            driver: {const: replay}
        then:
          required: [file]
          properties:
            file: {type: string, description: "The recording, relative to the ship file."}
            speed: {type: number, minimum: 0.000001, default: 1, description: Seconds of recording per second.}
            loop: {type: boolean, default: false, description: Start again at the end.}
            unit: {enum: [microstrain, strain], default: microstrain, description: For channels that have no unit.}
            temperature_channels:
              description: Channels that are temperatures.
              type: [array, string]
              items: {type: string}
            grating_k: {type: number, minimum: 0.05, maximum: 5, default: 0.78, description: For wavelengths.}
            rate_hz:
              type: number
              minimum: 0.000001
              maximum: 1000000
              description: For a file with neither times nor a rate.
