language: en
components: [opennlp-tokenizer, opennlp-tagger, allomorph, phrases, segmenter]
