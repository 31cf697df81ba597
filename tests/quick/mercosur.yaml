sampler: { warmup: 20, draws: 50, thin: 1 }
readings: { uniform-lags: null, literal-triplet: null, algorithm5: null, section4: null }
forecasts: { years: 3, sampler: { warmup: 20, draws: 20, thin: 1 } }
resamples: 99
