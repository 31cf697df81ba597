$schema: https://json-schema.org/draft/2020-12/schema
description: >-
  The settings of config.yaml, which docs/config.md explains. Each paper's schema.yaml adds the
  block of its name. macroreplica/runtime/schema.py defines the keywords `ascending` and `file`.
type: object
additionalProperties: false
required: [format, seed, parts, retrieve, mirror, timeouts, studies, check, tolerances]
properties:
  format: { const: 1 }
  seed: { type: integer }
  parts: { type: integer, minimum: 1, maximum: 1000 }
  twins: { type: [integer, "null"], minimum: 1 }
  retrieve: { type: boolean }
  mirror: { type: [string, "null"], minLength: 1 }
  timeouts:
    type: object
    additionalProperties: false
    required: [silence, total]
    properties:
      silence: { $ref: "#/$defs/positive" }
      total: { $ref: "#/$defs/positive" }
  studies:
    type: [object, "null"]
    additionalProperties:
      type: [object, "null"]
      additionalProperties: false
      required: [method, path]
      properties:
        method: { enum: [structural, ecm, switching, aoki, robinson] }
        path: { $ref: "#/$defs/file" }
        title: { type: string }
        columns:
          type: [array, object]
          minItems: 1
          minProperties: 1
          uniqueItems: true
          items: { type: string, minLength: 1 }
          propertyNames: { type: string }
          additionalProperties: { type: string, minLength: 1 }
        sample: { $ref: "#/$defs/pair", items: { type: [integer, string] } }
        transform: { enum: [log, difference, growth, null] }
        each: { type: boolean }
        skip_unusable: { type: boolean }
        figures: { type: integer, minimum: 0 }
        published: { $ref: "#/$defs/file" }
        options: { type: object }
        scale: { $ref: "#/$defs/user_data/properties/scale" }
        decimal: { $ref: "#/$defs/user_data/properties/decimal" }
        sheet: { $ref: "#/$defs/user_data/properties/sheet" }
        encoding: { $ref: "#/$defs/user_data/properties/encoding" }
        period: { $ref: "#/$defs/user_data/properties/period" }
        frequency: { $ref: "#/$defs/user_data/properties/frequency" }
        date_order: { $ref: "#/$defs/user_data/properties/date_order" }
        century: { $ref: "#/$defs/user_data/properties/century" }
        where: { $ref: "#/$defs/user_data/properties/where" }
        missing: { $ref: "#/$defs/user_data/properties/missing" }
        header: { $ref: "#/$defs/user_data/properties/header" }
        skip: { $ref: "#/$defs/user_data/properties/skip" }
        start: { $ref: "#/$defs/user_data/properties/start" }
      allOf:
        - if: { required: [method], properties: { method: { const: structural } } }
          then: { properties: { options: { $ref: "#/$defs/structural" } } }
        - if: { required: [method], properties: { method: { const: ecm } } }
          then: { properties: { options: { $ref: "#/$defs/ecm" } } }
        - if: { required: [method], properties: { method: { const: switching } } }
          then: { properties: { options: { $ref: "#/$defs/switching" } } }
        - if: { required: [method], properties: { method: { const: aoki } } }
          then: { properties: { options: { $ref: "#/$defs/aoki" } } }
        - if: { required: [method], properties: { method: { const: robinson } } }
          then: { properties: { options: { $ref: "#/$defs/robinson" } } }
  check:
    type: object
    additionalProperties: false
    required: [relative, absolute, monte_carlo_errors]
    properties:
      relative: { type: number, minimum: 0 }
      absolute: { type: number, minimum: 0 }
      monte_carlo_errors: { type: number, minimum: 0 }
  tolerances:
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      required: [reason]
      properties:
        reason: { type: string, minLength: 1 }
        absolute: { type: number, minimum: 0 }
        relative: { type: number, minimum: 0 }
        standard_errors: { type: number, minimum: 0 }
        monte_carlo_errors: { type: number, minimum: 0 }
        unexplained: { type: number, minimum: 0 }
        estimate: { type: boolean }
        same_decision: { $ref: "#/$defs/size" }

$defs:
  positive: { type: number, exclusiveMinimum: 0 }
  size: { type: number, exclusiveMinimum: 0, exclusiveMaximum: 1 }
  period: { type: number, minimum: 2 }
  count: { type: integer, minimum: 1 }
  pair: { type: array, minItems: 2, maxItems: 2 }
  range: { $ref: "#/$defs/pair", ascending: [0, 1] }
  years: { $ref: "#/$defs/range", items: { type: integer } }
  file: { type: string, minLength: 1, file: true }
  user_data:
    type: [object, "null"]
    additionalProperties: false
    required: [path, columns]
    properties:
      path: { $ref: "#/$defs/file" }
      columns:
        type: object
        minProperties: 1
        additionalProperties: { type: string, minLength: 1 }
      scale:
        type: object
        additionalProperties: { $ref: "#/$defs/positive" }
      decimal: { enum: [".", ","] }
      sheet: { type: [string, integer], minLength: 1 }
      encoding: { type: string, minLength: 1 }
      period: { type: string, minLength: 1 }
      frequency: { enum: [annual, quarterly, monthly] }
      date_order: { enum: [dmy, mdy] }
      century: { type: integer, enum: [1700, 1800, 1900, 2000] }
      where:
        type: object
        propertyNames: { type: string }
        additionalProperties: { type: [string, integer] }
      missing: { type: [string, number, array], items: { type: [string, number] } }
      header: { type: integer, minimum: 0 }
      skip: { type: [string, integer, array], items: { type: [string, integer] } }
      start: { type: [string, integer] }
      original: { type: boolean }
