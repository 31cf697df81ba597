# The `ipi` block of the config. References point into workflow/schemas/.
type: object
additionalProperties: false
required: [primary, user_data, sample, step, lags, replications, bootstrap]
properties:
  primary:
    type: object
    additionalProperties: false
    required: &countries [brazil, argentina, mexico, colombia]
    properties:
      brazil: { enum: [ibge, gem2023] }
      argentina: { enum: [indec, gem2018] }
      mexico: { enum: [inegi, gem2018] }
      colombia: { enum: [dane, gem2018] }
  user_data: # one file, or a list of them
    if: { type: array }
    then:
      items:
        type: object
        allOf:
          - &file
            $ref: "#/$defs/user_data"
            properties:
              columns: { propertyNames: { enum: *countries } }
              scale: { propertyNames: { enum: *countries } }
    else: *file
  sample:
    type: object
    additionalProperties: false
    required: *countries
    properties:
      brazil: &months
        $ref: "#/$defs/range"
        items: { type: string, pattern: "^[12][0-9]{3}-(0[1-9]|1[0-2])$" }
      argentina: *months
      mexico: *months
      colombia: *months
  step: { type: number, minimum: 0.001, maximum: 0.25 }
  lags: { $ref: "#/$defs/count" }
  replications: { $ref: "#/$defs/count" }
  bootstrap: { $ref: "#/$defs/count" }
