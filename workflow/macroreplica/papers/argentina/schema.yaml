# The `argentina` block of the config. References point into workflow/schemas/.
type: object
additionalProperties: false
required:
  [primary, user_data, sample, menem_decade, starts, quick_starts, residuals, lags, horizon,
   size, term_window, profile, replications, level_replications]
properties:
  primary: { enum: [maddison, ferreres] }
  user_data:
    $ref: "#/$defs/user_data"
    properties:
      columns: { propertyNames: { enum: [total, percapita] } }
      scale: { propertyNames: { enum: [total, percapita] } }
  sample: { $ref: "#/$defs/years" }
  menem_decade: { $ref: "#/$defs/years" }
  starts: { type: integer, minimum: 1 }
  quick_starts: { type: integer, minimum: 1 }
  residuals: { enum: [gls, recursive] }
  lags: { type: integer, minimum: 5 }
  horizon: { type: integer, minimum: 1 }
  size: { $ref: "#/$defs/size" }
  term_window: { $ref: "#/$defs/range", items: { $ref: "#/$defs/period" } }
  profile:
    type: object
    additionalProperties: false
    required: [shortest, longest, points]
    ascending: [shortest, longest]
    properties:
      shortest: { $ref: "#/$defs/period" }
      longest: { $ref: "#/$defs/period" }
      points: { type: integer, minimum: 2 }
  replications: { type: integer, minimum: 1 }
  level_replications: { type: integer, minimum: 1 }
