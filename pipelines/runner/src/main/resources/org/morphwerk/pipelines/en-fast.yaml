language: en
components: [opennlp-tokenizer, allomorph, segmenter]
