# The options of analyses.structural, which docs/structural.md explains.
type: object
additionalProperties: false
properties:
  log: { type: boolean }
  level: { enum: [stochastic, fixed] }
  slope: { enum: [stochastic, fixed, null] }
  cycle: { type: boolean }
  cycle_period:
    type: [array, "null"]
    minItems: 2
    maxItems: 2
    items: { type: number, minimum: 2 }
    ascending: [0, 1]
  seasonal: { enum: [true, false, fixed] }
  period: { type: [integer, "null"], minimum: 1, maximum: 60 }
  regressors: # names of the study's columns
    type: [array, "null"]
    minItems: 1
    uniqueItems: true
    items: { type: string, minLength: 1 }
  interventions:
    type: [object, "null"]
    additionalProperties: false
    properties:
      outlier: &periods
        type: array
        uniqueItems: true
        items: { type: [integer, string] }
      level: *periods
      slope: *periods
  horizon: { type: [integer, "null"], minimum: 1, maximum: 1000 }
  lags: { type: [integer, "null"], minimum: 1 }
  residuals: { enum: [gls, recursive] }
  threshold: { type: number, exclusiveMinimum: 0 }
  size: { type: number, exclusiveMinimum: 0, exclusiveMaximum: 1 }
  starts: { type: integer, minimum: 1, maximum: 1000 }
