# This bundle's part of /api/openapi.json.
paths:
  /api/planning/design-load:
    get:
      operationId: getPlanningDesignLoad
      tags: [planning]
      summary: Design ice loads of a polar class
      description: >-
        An absent input comes from the present ice, the ship file or the usual values. A wrong one gives a `refusal`
        and no `result`.
      security: [{account: [bridge]}]
      parameters:
        - {name: class, in: query, description: "Ice class, PC1–PC7.", schema: {type: string}}
        - {name: displacement, in: query, description: "Displacement, t.", schema: {type: number}}
        - {name: spacing, in: query, description: "Frame spacing, m.", schema: {type: number}}
        - {name: span, in: query, description: "Span, m.", schema: {type: number}}
        - {name: yield, in: query, description: "Yield stress, MPa.", schema: {type: number}}
        - {name: area, in: query, description: Hull area., schema: {type: string}}
        - {name: length, in: query, description: "Length, m.", schema: {type: number}}
        - {name: breadth, in: query, description: "Breadth, m.", schema: {type: number}}
        - {name: stem-angle, in: query, description: "Stem angle, °.", schema: {type: number}}
        - {name: waterline-angle, in: query, description: "Waterline angle, °.", schema: {type: number}}
        - {name: waterplane-area, in: query, description: "Waterplane area, m².", schema: {type: number}}
        - {name: bow-length, in: query, description: "Bow length, m.", schema: {type: number}}
        - {name: bow-exponent, in: query, description: Bow shape exponent., schema: {type: number}}
        - {name: bow, in: query, description: "Bow sub-regions, metres from stem:α:β′.", schema: {type: string}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [inputs, result, refusal]
                properties:
                  inputs: {type: array, items: {$ref: "#/components/schemas/planning.InputsShown"}}
                  result: {oneOf: [{$ref: "#/components/schemas/planning.DesignReport"}, {type: "null"}]}
                  refusal: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
        default: {$ref: "#/components/responses/Refusal"}
  /api/planning/crushing:
    get:
      operationId: getPlanningCrushing
      tags: [planning]
      summary: The spread of the ice crushing force
      description: >-
        An absent input comes from the present ice, the ship file or the usual values. A wrong one gives a `refusal`
        and no `result`. A quantity is a number, or a law such as `weibull:MEAN:COV`.
      security: [{account: [bridge]}]
      parameters:
        - {name: width, in: query, description: "Contact width, m.", schema: {type: string}}
        - {name: thickness, in: query, description: "Ice thickness, m.", schema: {type: string}}
        - {name: degree-days, in: query, description: "Or freezing degree-days, °C·d.", schema: {type: string}}
        - {name: strength, in: query, description: "Strength coefficient CR, MPa.", schema: {type: string}}
        - {name: samples, in: query, description: Samples., schema: {type: number}}
        - {name: seed, in: query, description: Seed., schema: {type: number}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [inputs, result, refusal]
                properties:
                  inputs: {type: array, items: {$ref: "#/components/schemas/planning.InputsShown"}}
                  result: {oneOf: [{$ref: "#/components/schemas/planning.ForceReport"}, {type: "null"}]}
                  refusal: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
        default: {$ref: "#/components/responses/Refusal"}
  /api/planning/bending:
    get:
      operationId: getPlanningBending
      tags: [planning]
      summary: The spread of the ice bending force
      description: >-
        An absent input comes from the present ice, the ship file or the usual values. A wrong one gives a `refusal`
        and no `result`. A quantity is a number, or a law such as `weibull:MEAN:COV`.
      security: [{account: [bridge]}]
      parameters:
        - {name: width, in: query, description: "Contact width, m.", schema: {type: string}}
        - {name: thickness, in: query, description: "Ice thickness, m.", schema: {type: string}}
        - {name: degree-days, in: query, description: "Or freezing degree-days, °C·d.", schema: {type: string}}
        - {name: strength, in: query, description: "Flexural strength, MPa.", schema: {type: string}}
        - {name: angle, in: query, description: "Slope from horizontal, °.", schema: {type: string}}
        - {name: samples, in: query, description: Samples., schema: {type: number}}
        - {name: seed, in: query, description: Seed., schema: {type: number}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [inputs, result, refusal]
                properties:
                  inputs: {type: array, items: {$ref: "#/components/schemas/planning.InputsShown"}}
                  result: {oneOf: [{$ref: "#/components/schemas/planning.ForceReport"}, {type: "null"}]}
                  refusal: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
        default: {$ref: "#/components/responses/Refusal"}
  /api/planning/ice-resistance:
    get:
      operationId: getPlanningIceResistance
      tags: [planning]
      summary: Resistance and attainable speed in ice
      description: >-
        An absent input comes from the present ice, the ship file or the usual values. A wrong one gives a `refusal`
        and no `result`.
      security: [{account: [bridge]}]
      parameters:
        - {name: thickness, in: query, description: "Ice thickness, m.", schema: {type: number}}
        - {name: concentration, in: query, description: "Concentration, /10.", schema: {type: number}}
        - {name: speed, in: query, description: "Speed, kn.", schema: {type: number}}
        - {name: method, in: query, description: Resistance method., schema: {type: string}}
        - {name: length, in: query, description: "Length, m.", schema: {type: number}}
        - {name: breadth, in: query, description: "Breadth, m.", schema: {type: number}}
        - {name: draught, in: query, description: "Draught, m.", schema: {type: number}}
        - {name: stem-angle, in: query, description: "Stem angle, °.", schema: {type: number}}
        - {name: waterline-angle, in: query, description: "Waterline angle, °.", schema: {type: number}}
        - {name: friction, in: query, description: Friction., schema: {type: number}}
        - {name: strength, in: query, description: "Flexural strength, MPa.", schema: {type: number}}
        - {name: ice-modulus, in: query, description: "Ice modulus, GPa.", schema: {type: number}}
        - {name: ice-density, in: query, description: "Ice density, kg/m³.", schema: {type: number}}
        - {name: scale, in: query, description: Model scale λ., schema: {type: number}}
        - {name: modulus-ratio, in: query, description: Modulus ratio λE., schema: {type: number}}
        - {name: thrust, in: query, description: "Thrust, knots:kN.", schema: {type: string}}
        - {name: open-water, in: query, description: "Open-water resistance, knots:kN.", schema: {type: string}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [inputs, result, refusal]
                properties:
                  inputs: {type: array, items: {$ref: "#/components/schemas/planning.InputsShown"}}
                  result: {oneOf: [{$ref: "#/components/schemas/planning.ResistanceReport"}, {type: "null"}]}
                  refusal: {oneOf: [{$ref: "#/components/schemas/Text"}, {type: "null"}]}
        default: {$ref: "#/components/responses/Refusal"}
components:
  schemas:
    planning.InputsShown:
      description: An input as it is shown beside the result.
      type: object
      required: [key, label, unit, value, source]
      properties:
        key: {type: string}
        label: {$ref: "#/components/schemas/Text"}
        unit: {type: string}
        value: {type: string}
        source: {$ref: "#/components/schemas/planning.InputsSource"}
    planning.InputsSource: {type: string, enum: [none, usual, ship-file, present-ice, entered]}
    planning.DesignReport:
      description: A ship's design loads by IACS UR I2.
      type: object
      required: [sub_regions, areas, plating, plating_area, plating_by_spacing, girder, notes]
      properties:
        sub_regions:
          type: array
          items: {$ref: "#/components/schemas/planning.Patch"}
          description: The load at each station of the bow.
        areas: {type: array, items: {$ref: "#/components/schemas/planning.DesignLoadsAreaLoad"}}
        plating: {type: array, items: {$ref: "#/components/schemas/planning.DesignReportPlate"}}
        plating_area: {$ref: "#/components/schemas/planning.HullArea"}
        plating_by_spacing:
          type: array
          items: {$ref: "#/components/schemas/planning.DesignReportPlate"}
          description: For the area of `plating_area`.
        girder: {oneOf: [{$ref: "#/components/schemas/planning.GirderLoads"}, {type: "null"}]}
        notes: {type: array, items: {$ref: "#/components/schemas/Text"}}
    planning.Patch:
      description: "A design load of UR I2 before the area factor: force F, line load Q and average pressure."
      type: object
      required: [force_mn, line_load_mn_per_m, pressure_mpa]
      properties:
        force_mn: {type: [number, "null"]}
        line_load_mn_per_m: {type: [number, "null"]}
        pressure_mpa: {type: [number, "null"]}
    planning.DesignLoadsAreaLoad:
      description: One hull area's load. Force, line load and pressure include the area factor.
      type: object
      required: [area, label, factor, force_mn, line_load_mn_per_m, pressure_mpa, width_m, height_m]
      properties:
        area: {$ref: "#/components/schemas/planning.HullArea"}
        label: {$ref: "#/components/schemas/Text"}
        factor: {type: [number, "null"]}
        force_mn: {type: [number, "null"]}
        line_load_mn_per_m: {type: [number, "null"]}
        pressure_mpa: {type: [number, "null"]}
        width_m: {type: [number, "null"]}
        height_m: {type: [number, "null"]}
    planning.HullArea:
      description: UR I2's hull areas.
      type: string
      enum:
        [bow, bow-intermediate-icebelt, bow-intermediate-lower, bow-intermediate-bottom, midbody-icebelt,
         midbody-lower, midbody-bottom, stern-icebelt, stern-lower, stern-bottom]
    planning.DesignReportPlate:
      type: object
      required: [area, spacing_m, transverse_mm, longitudinal_mm]
      properties:
        area: {$ref: "#/components/schemas/planning.HullArea"}
        spacing_m: {type: [number, "null"]}
        transverse_mm: {type: [number, "null"]}
        longitudinal_mm: {type: [number, "null"]}
    planning.GirderLoads:
      description: Ice shear and moment at every twentieth of the length, and wherever the ship file gives wave values.
      type: object
      required: [bow_force_mn, sections]
      properties:
        bow_force_mn: {type: [number, "null"]}
        sections: {type: array, items: {$ref: "#/components/schemas/planning.GirderLoadsSection"}}
    planning.GirderLoadsSection:
      description: The wave values are null where the ship file gives none.
      type: object
      required: [from_aft_m, moment_mnm, positive_shear_mn, negative_shear_mn, wave_moment_mnm, wave_shear_mn]
      properties:
        from_aft_m: {type: [number, "null"]}
        moment_mnm: {type: [number, "null"]}
        positive_shear_mn: {type: [number, "null"]}
        negative_shear_mn: {type: [number, "null"]}
        wave_moment_mnm: {type: [number, "null"]}
        wave_shear_mn: {type: [number, "null"]}
    planning.ForceReport:
      description: The ice force by Monte Carlo, with independent inputs. The same seed gives the same result.
      type: object
      required: [horizontal, vertical, mean_thickness_m, notes]
      properties:
        horizontal: {$ref: "#/components/schemas/planning.Spread"}
        vertical: {$ref: "#/components/schemas/planning.Spread"}
        mean_thickness_m: {type: [number, "null"]}
        notes: {type: array, items: {$ref: "#/components/schemas/Text"}}
    planning.Spread:
      description: One component of the force.
      type: object
      required: [mean_kn, sd_kn, best_fit, exceeded, bins, fits]
      properties:
        mean_kn: {type: [number, "null"]}
        sd_kn: {type: [number, "null"]}
        best_fit:
          type: [string, "null"]
          description: >-
            The law that lies straightest on its paper; null, with no fits or bins, for a force that does not vary.
        exceeded:
          type: array
          items: {$ref: "#/components/schemas/planning.SpreadLevel"}
          description: From the samples themselves, not from a fit.
        bins: {$ref: "#/components/schemas/planning.SpreadBins"}
        fits:
          type: array
          items: {$ref: "#/components/schemas/planning.SpreadFitted"}
          description: The straightest first.
    planning.SpreadLevel:
      type: object
      required: [probability, force_kn]
      properties:
        probability: {type: [number, "null"]}
        force_kn: {type: [number, "null"]}
    planning.SpreadBins:
      description: The samples' density per kN and share exceeding, at the middle of each bin.
      type: object
      required: [force_kn, density, exceedance]
      properties:
        force_kn: {type: array, items: {type: [number, "null"]}}
        density: {type: array, items: {type: [number, "null"]}}
        exceedance: {type: array, items: {type: [number, "null"]}}
    planning.SpreadFitted:
      description: Density and exceedance are at the bins' middles.
      type: object
      required: [law, straightness, parameters, density, exceedance, paper]
      properties:
        law: {type: string}
        straightness: {type: [number, "null"]}
        parameters: {type: object, additionalProperties: {type: [number, "null"]}}
        density: {type: array, items: {type: [number, "null"]}}
        exceedance: {type: array, items: {type: [number, "null"]}}
        paper: {$ref: "#/components/schemas/planning.SpreadPaper"}
    planning.SpreadPaper:
      description: Samples on a law's probability paper, and the fitted law's line there.
      type: object
      required: [across, samples, line]
      properties:
        across: {type: array, items: {type: [number, "null"]}}
        samples: {type: array, items: {type: [number, "null"]}}
        line: {type: array, items: {type: [number, "null"]}}
    planning.ResistanceReport:
      description: Resistance and attainable speed.
      type: object
      required: [method, at_speed, attainable_kn, by_speed, concentrations, speed_by_thickness, scaled_tests, notes]
      properties:
        method: {$ref: "#/components/schemas/planning.PerformanceMethod"}
        at_speed:
          oneOf: [{$ref: "#/components/schemas/planning.PerformanceForces"}, {type: "null"}]
          description: At the speed asked for, if any.
        attainable_kn: {type: [number, "null"], description: In the ice asked for; null without a thrust curve.}
        by_speed: {type: array, items: {$ref: "#/components/schemas/planning.PerformanceForces"}}
        concentrations: {type: array, items: {type: integer}}
        speed_by_thickness:
          type: array
          items: {$ref: "#/components/schemas/planning.ResistanceReportSpeeds"}
          description: Empty without a thrust curve.
        scaled_tests:
          type: array
          items: {$ref: "#/components/schemas/planning.ModelTestsScaled"}
          description: Empty by Lindqvist's method.
        notes: {type: array, items: {$ref: "#/components/schemas/Text"}}
    planning.PerformanceMethod: {type: string, enum: [lindqvist, model-tests]}
    planning.PerformanceForces:
      description: At one speed. Without an open-water curve that part is 0 and the thrust counts as net thrust.
      type: object
      required: [speed_kn, breaking_kn, broken_ice_kn, open_water_kn, total_kn, thrust_kn]
      properties:
        speed_kn: {type: [number, "null"]}
        breaking_kn: {type: [number, "null"]}
        broken_ice_kn: {type: [number, "null"]}
        open_water_kn: {type: [number, "null"]}
        total_kn: {type: [number, "null"]}
        thrust_kn: {type: [number, "null"]}
    planning.ResistanceReportSpeeds:
      description: A speed for each of the report's concentrations.
      type: object
      required: [thickness_m, attainable_kn]
      properties:
        thickness_m: {type: [number, "null"]}
        attainable_kn: {type: array, items: {type: [number, "null"]}}
    planning.ModelTestsScaled:
      description: A run at the ship's scale.
      type: object
      required: [part, speed_kn, thickness_m, tenths, resistance_kn]
      properties:
        part: {$ref: "#/components/schemas/planning.ModelRunPart"}
        speed_kn: {type: [number, "null"]}
        thickness_m: {type: [number, "null"]}
        tenths: {type: [number, "null"]}
        resistance_kn: {type: [number, "null"]}
    planning.ModelRunPart: {type: string, enum: [breaking, broken-ice]}
