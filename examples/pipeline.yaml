# A stock DKPro component by its class, then ours by its short name.
language: en
components:
  - org.dkpro.core.tokit.BreakIteratorSegmenter: { writeSentence: true }
  - segmenter: { modelLocation: en }
