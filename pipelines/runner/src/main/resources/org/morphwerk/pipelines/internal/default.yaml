# What `analyze` runs unless it is given a pipeline.
language: en
components:
  - tokenizer
  - segmenter
