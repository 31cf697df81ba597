# The `caribbean` block of the config. References point into workflow/schemas/.
type: object
additionalProperties: false
required: [primary, user_data, models, divisor, solver, horizon, training, size]
properties:
  primary:
    type: object
    additionalProperties: false
    required: [tourism, money, trinidad]
    properties:
      tourism: { enum: [wdiarrivals, cbbarrivals] }
      money: { enum: [wdimoney, cbbmoney] }
      trinidad: { enum: [wdi2016, wdi2013] }
  user_data:
    type: [object, "null"]
    additionalProperties: false
    properties:
      tourism:
        $ref: "#/$defs/user_data"
        properties:
          columns:
            required: [tourists]
            propertyNames: &tourism { enum: [tourists] }
          scale: { propertyNames: *tourism }
      money:
        $ref: "#/$defs/user_data"
        properties:
          columns:
            required: [money, ipi]
            propertyNames: &money { enum: [money, ipi] }
          scale: { propertyNames: *money }
      trinidad:
        $ref: "#/$defs/user_data"
        properties:
          columns:
            required: [gdp, fce, gcf, imports, exports]
            propertyNames: &trinidad { enum: [gdp, fce, gcf, imports, exports, fce_residual] }
          scale: { propertyNames: *trinidad }
  models:
    type: object
    additionalProperties: false
    required: [tourism, money, trinidad]
    properties:
      tourism: &model
        type: object
        additionalProperties: false
        required: [sample, lags, states, standardize]
        properties:
          sample:
            $ref: "#/$defs/range"
            items:
              type: [integer, string]
              minimum: 1000
              maximum: 2999
              pattern: "^[12][0-9]{3}(Q[1-4]|-(0[1-9]|1[0-2]))?$"
          lags: { $ref: "#/$defs/count" }
          states: { $ref: "#/$defs/count" }
          standardize: { type: boolean }
      money: *model
      trinidad: *model
  divisor: { enum: ["n", n-k] }
  solver: { enum: [schur, iteration] }
  horizon: { $ref: "#/$defs/count" }
  training: { $ref: "#/$defs/size" }
  size: { $ref: "#/$defs/size" }
