# The options of the method `switching`; docs/switching.md explains them.
type: object
additionalProperties: false
properties:
  priors: { $ref: "#/$defs/switching/$defs/priors" }
  outliers: { type: boolean }
  breaks: { type: boolean }
  chains: { type: integer, minimum: 2 }
  warmup: { $ref: "#/$defs/count" }
  draws: { type: integer, minimum: 10 }
  thin: { type: [integer, "null"], minimum: 1 }
  forecasts: { type: [integer, "null"], minimum: 0 }
  size: { $ref: "#/$defs/size" }

$defs:
  positives: { $ref: "#/$defs/pair", items: { $ref: "#/$defs/positive" } }
  weight: { type: number, minimum: 0 }
  sampler:
    type: object
    additionalProperties: false
    required: [chains, warmup, draws, thin]
    properties:
      chains: { type: integer, minimum: 2 }
      warmup: { $ref: "#/$defs/count" }
      draws: { type: integer, minimum: 10 }
      thin: { $ref: "#/$defs/count" }
  priors:
    type: object
    additionalProperties: false
    properties:
      stay_high: { $ref: "#/$defs/switching/$defs/positives" }
      stay_low: { $ref: "#/$defs/switching/$defs/positives" }
      beta_form: { enum: [mean-size, shapes] }
      depth: { $ref: "#/$defs/pair", prefixItems: [{ type: number }, { $ref: "#/$defs/positive" }] }
      variance: { $ref: "#/$defs/switching/$defs/positives" }
      variance_form: { enum: [degrees, shape-scale] }
      lag_weights:
        { type: array, minItems: 5, maxItems: 5, items: { $ref: "#/$defs/switching/$defs/weight" } }
      phi_precision: { $ref: "#/$defs/positive" }
      triplets:
        type: array
        minItems: 1
        maxItems: 50
        items:
          { type: array, minItems: 3, maxItems: 3, items: { $ref: "#/$defs/switching/$defs/weight" } }
      triplet_counts: { type: array, items: { $ref: "#/$defs/positive" } }
      trim: { type: number, exclusiveMinimum: 0, maximum: 0.4 }
      initial_spread: { $ref: "#/$defs/positive" }
