# The `mercosur` block of the config. References point into workflow/schemas/.
type: object
additionalProperties: false
required: [primary, user_data, sample, size, sampler, priors, readings, forecasts, resamples]
properties:
  primary: { enum: [wdi2017, wdi2016] }
  user_data:
    $ref: "#/$defs/user_data"
    properties:
      columns:
        propertyNames: &country { enum: [argentina, brazil, paraguay, uruguay, venezuela] }
      scale: { propertyNames: *country }
  sample: { $ref: "#/$defs/years" }
  size: { $ref: "#/$defs/size" }
  sampler: { $ref: "#/$defs/switching/$defs/sampler" }
  priors: { $ref: "#/$defs/switching/$defs/priors" }
  readings:
    type: object
    propertyNames: { pattern: "^[a-z][a-z0-9-]*$" }
    additionalProperties:
      type: [object, "null"]
      additionalProperties: false
      required: [priors]
      properties:
        priors: { $ref: "#/$defs/switching/$defs/priors" }
        countries:
          type: object
          propertyNames: *country
          additionalProperties: { $ref: "#/$defs/switching/$defs/priors" }
  forecasts:
    type: object
    additionalProperties: false
    required: [years, sampler, block]
    properties:
      years: { type: integer, minimum: 3 }
      sampler: { $ref: "#/$defs/switching/$defs/sampler" }
      block: { type: number, minimum: 1 }
  resamples: { $ref: "#/$defs/count" }
