# `morphwerk gold list` says where these files come from.
name: English segmenters on the Morpho Challenge words
data:
  mc2005: { gold: "${MORPHWERK_DATA}/segmentation/morpho-challenge-2005/goldstdsample.eng" }
  mc2010: { gold: "${MORPHWERK_DATA}/segmentation/morpho-challenge-2010/goldstd_trainset.segmentation.eng" }
  model-labelled: { gold: english-model-labelled.tsv }
systems:
  tang:
    train:
      method: tang
      words: &words "${MORPHWERK_DATA}/segmentation/wordlists/wordlist.eng"
      dictionary-size: [167377, 57046, 14760]  # the paper's three sizes
  transitional:
    train: { method: transitional, words: *words }
  no-profile:  # tang and transitional above get the written English profile
    train: { method: [transitional, mdl], profile: none, words: *words }
  bundled: { model: en }
metrics: [boundary]
expect:
  transitional:
    mc2005: { boundary: { f: 83.14 } }  # what the paper reports
    mc2010: { boundary: { f: 80 } }
  bundled:
    mc2010: { boundary: { f: 90 } }
