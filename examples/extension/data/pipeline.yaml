components:
  - tokenizer
  - roman-numerals
  - suffixes: { modelLocation: nouns.mwm }
  - suffixes: { modelLocation: verbs.mwm }
