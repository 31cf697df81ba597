# The options of macroreplica.analyses.ecm.ecm, which docs/ecm.md explains.
type: object
additionalProperties: false
properties:
  dependent: { type: [string, "null"], minLength: 1 }
  long_run:
    type: [array, "null"]
    uniqueItems: true
    items: { type: string, minLength: 1 }
  short_run:
    type: [array, "null"]
    uniqueItems: true
    items: { type: string, minLength: 1 }
  holdout: { type: integer, minimum: 0 }
  rolling: { type: boolean }
  lags:
    anyOf:
      - &rule { anyOf: [{ type: integer, minimum: 0 }, { enum: [aic, bic] }] }
      - { type: object, additionalProperties: *rule }
  trend_breaks:
    type: array
    uniqueItems: true
    items: { type: [string, integer] }
  trim: { type: number, minimum: 0.01, maximum: 0.45 }
  draws: { type: integer, minimum: 99 }
  identity: { enum: [absolute, relative, scaled] }
  start: { enum: [least-squares, diffuse] }
  window: { type: [array, "null"], minItems: 2, maxItems: 2, items: { type: [string, integer] } }
  covariance: { enum: [classical, white, newey-west] }
  bandwidth: { type: [integer, "null"], minimum: 0 }
