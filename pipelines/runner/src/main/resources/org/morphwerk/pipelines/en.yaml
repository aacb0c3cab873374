language: en
components: [opennlp-tokenizer, opennlp-tagger, allomorph, segmenter]
