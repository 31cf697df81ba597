# The options of macroreplica.analyses.robinson, which docs/robinson.md explains.
type: object
additionalProperties: false
properties:
  period: { type: [integer, "null"], minimum: 1 }
  log: { type: boolean }
  disturbances: { enum: [white, ar1, seasonal-ar1] }
  intercept: { type: boolean }
  trend: { type: boolean }
  seasonal_dummies: { type: boolean }
  d1: &orders
    type: array
    minItems: 2
    maxItems: 2
    items: &order { type: number, minimum: -1, maximum: 3 }
    ascending: [0, 1]
  d2: { <<: *orders, type: [array, "null"] }
  step: { type: number, minimum: 0.001 }
  nulls:
    type: [array, "null"]
    minItems: 1
    items: { type: array, minItems: 2, maxItems: 2, items: *order }
  size: { type: number, exclusiveMinimum: 0, exclusiveMaximum: 1 }
  replications: { type: integer, minimum: 0 }
