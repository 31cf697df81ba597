# The `extremadura` block of the config. References point into workflow/schemas/.
type: object
additionalProperties: false
required:
  [primary, user_data, last_year, horizon, full_sample, size, trim, lags, identity, similar,
   trend_breaks, draws, replications, designs, sectors]
properties:
  primary: { enum: [ardeco] }
  user_data:
    $ref: "#/$defs/user_data"
    properties:
      columns: &variables
        propertyNames:
          enum:
            [VAES, VAEX, VOLAG, VEES, VEEX, PRECIP, ENERG, VBEX, VABES, VABEX, VIEX, VIES, VNOAEEX,
             VLEX, VLES, VZEX, VZES, VGEX, VGES]
      scale: *variables
  last_year: &year { type: integer, minimum: 1900, maximum: 2100 }
  horizon: { $ref: "#/$defs/count" }
  full_sample: { $ref: "#/$defs/range", items: *year }
  size: { type: number, enum: [0.01, 0.05, 0.1] }
  trim: { type: number, minimum: 0.01, maximum: 0.45 }
  lags: { type: integer, minimum: 0, maximum: 4 }
  identity: { enum: [absolute, relative] }
  similar: { type: number, minimum: 0 }
  trend_breaks:
    type: object
    propertyNames: { enum: [LENERG, LVLEX, LVLES, LVZES, LVGEX, LVGES] }
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        level: &years { type: array, minItems: 1, uniqueItems: true, items: *year }
        difference: *years
  draws: { type: integer, minimum: 99 }
  replications: { $ref: "#/$defs/count" }
  designs:
    type: array
    minItems: 1
    uniqueItems: true
    items:
      type: array
      minItems: 4
      maxItems: 4
      prefixItems:
        - { enum: [long_run, short_run] }
        - { type: integer, minimum: 17, maximum: 1000 }
        - { type: integer, minimum: 2, maximum: 8 }
        - { type: number, exclusiveMinimum: -1, exclusiveMaximum: 1 }
      if: { prefixItems: [{ const: short_run }] }
      then: { prefixItems: [true, true, { minimum: 3 }] }
  sectors:
    type: object
    additionalProperties: false
    required: [agriculture, energy, construction, manufacturing, sales, transport, nonsales]
    properties:
      agriculture: &sector
        type: object
        additionalProperties: false
        required: [dependent, starts, long_run, short_run, assumed]
        properties:
          dependent: &term { type: string, minLength: 1 }
          starts: { $ref: "#/$defs/pair", items: *year }
          long_run: { type: array, minItems: 1, uniqueItems: true, items: *term }
          short_run: { type: array, uniqueItems: true, items: *term }
          assumed: { type: boolean }
      energy: *sector
      construction: *sector
      manufacturing: *sector
      sales: *sector
      transport: *sector
      nonsales: *sector
