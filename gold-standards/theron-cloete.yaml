# MORPHWERK_DATA is a folder with the word pairs; README.md beside this file lists them.
name: The paper's method beside ours, five-fold
data:
  afrikaans: { gold: "${MORPHWERK_DATA}/pairs/afrikaans-plurals.tsv" }
  afrikaans-suffix: { gold: "${MORPHWERK_DATA}/pairs/afrikaans-plurals.tsv", given: last-letter }
  zulu: { gold: "${MORPHWERK_DATA}/pairs/zulu-locatives.tsv" }
systems:
  learned: { train: { method: [ranked, theron-cloete] } }
metrics: [generation, recognition, rules]
