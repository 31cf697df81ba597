$schema: https://json-schema.org/draft/2020-12/schema
description: A paper's declaration, paper.yaml, which docs/development.md explains.
type: object
additionalProperties: false
required: [format, title, citation, sources, datasets, tables, columns, figures, exhibits, claims]
properties:
  format: { const: 1 }
  order: { type: integer }
  title: { $ref: "#/$defs/text" }
  citation: { $ref: "#/$defs/text" }
  question: { $ref: "#/$defs/text" }
  conclusion: { $ref: "#/$defs/text" }
  lead: { $ref: "#/$defs/text" }
  readings: { type: array }
  names: { type: object }
  outcome: { type: object }
  merits: { type: object }
  twin: { type: object, required: [model, twins, audited, misprints] }
  sources:
    type: object
    propertyNames: { pattern: "^[a-z][a-z0-9]*$" }
    additionalProperties: { $ref: "#/$defs/source" }
  datasets: { type: object }
  tables: { type: object, additionalProperties: { required: [title] } }
  columns: { type: object }
  figures: { type: array, items: { required: [group, show] } }
  exhibits: { type: array, items: { required: [show] } }
  claims: { type: object, additionalProperties: { required: [place, claim, test] } }
  findings: { type: object }
  faults: { type: object }
  lacking: { type: object }
  reasons: { type: object }
  evidence: { type: object }
  phrases: { type: object }

$defs:
  text: { type: string, minLength: 1 }
  source:
    type: object
    additionalProperties: false
    required: [title, relation, publisher, citation, terms, provenance, span, units, files]
    properties:
      title: { $ref: "#/$defs/text" }
      relation: { enum: [original, same-source, substitute] }
      publisher: { $ref: "#/$defs/text" }
      citation: { $ref: "#/$defs/text" }
      terms: { $ref: "#/$defs/text" }
      provenance: { $ref: "#/$defs/text" }
      span: { $ref: "#/$defs/text" }
      units: { $ref: "#/$defs/text" }
      notes: { $ref: "#/$defs/text" }
      files:
        type: object
        minProperties: 1
        propertyNames: { pattern: "^[A-Za-z0-9][A-Za-z0-9_.-]*$" }
        additionalProperties:
          type: object
          additionalProperties: false
          required: [bytes, sha256]
          properties:
            bytes: { type: integer, minimum: 1 }
            sha256: { type: string, pattern: "^[0-9a-f]{64}$" }
            url: { type: string, pattern: "^https?://" }
