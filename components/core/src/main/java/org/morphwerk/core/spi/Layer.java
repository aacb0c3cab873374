package org.morphwerk.core.spi;

/** A kind of information that a {@link Step} needs or gives. */
public enum Layer {
  /** Sentences and tokens. */
  TOKENS,
  /** Parts of speech, from a tagger or from readings. */
  TAGS,
  /** An analyser's readings, for the words that it knows. */
  READINGS,
  /** A segmenter's morphs, for every word that has no reading yet. */
  SEGMENTATION,
  /** Phrases and chunks. */
  PHRASES,
  /** Glossary terms. */
  TERMS
}
