# MORPHWERK_DATA is a folder with the word pairs; README.md beside this file lists them.
name: Inflection of words that the learner never saw
data:
  afrikaans: { gold: "${MORPHWERK_DATA}/pairs/afrikaans-plurals.tsv" }
  afrikaans-suffix: { gold: "${MORPHWERK_DATA}/pairs/afrikaans-plurals.tsv", given: last-letter }
  english:
    train: "${MORPHWERK_DATA}/pairs/sigmorphon-2017/english-train-high"
    gold: "${MORPHWERK_DATA}/pairs/sigmorphon-2017/english-dev"
  german:
    train: "${MORPHWERK_DATA}/pairs/sigmorphon-2017/german-train-high"
    gold: "${MORPHWERK_DATA}/pairs/sigmorphon-2017/german-dev"
  hungarian:
    train: "${MORPHWERK_DATA}/pairs/sigmorphon-2017/hungarian-train-high"
    gold: "${MORPHWERK_DATA}/pairs/sigmorphon-2017/hungarian-dev"
  turkish:
    train: "${MORPHWERK_DATA}/pairs/sigmorphon-2017/turkish-train-high"
    gold: "${MORPHWERK_DATA}/pairs/sigmorphon-2017/turkish-dev"
systems:
  ranked: { train: { method: ranked } }
metrics: [generation, rules]
expect:
  ranked:
    afrikaans: { generation: { accuracy: 90.5 } }
    afrikaans-suffix: { generation: { accuracy: 94.5 } }
    english: { generation: { accuracy: 95.5 } }
    german: { generation: { accuracy: 90 } }
    hungarian: { generation: { accuracy: 83 } }
    turkish: { generation: { accuracy: 96 } }
