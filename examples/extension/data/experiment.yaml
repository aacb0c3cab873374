data:
  words: { gold: gold.tsv }
systems:
  mine: { model: all.mwm }
metrics: [readings, ambiguity]
