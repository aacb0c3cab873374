package org.morphwerk.tagger.internal.words;

/** The features of a word out of context. Their arrays must not be changed. */
public final class WordDescription {
  private final long[] features;
  private final int[] hintTags;
  private final long[] hints;
  private final NeighbourView view;

  /**
   * What the features of a word's neighbours use of it, as hashes.
   *
   * @param ending its last three letters
   * @param ambiguity its parts of speech in the vocabulary, or failing that a guess at them
   * @param usualTag its most frequent tag, or failing that its last two letters
   * @param readings the tags of its readings, or 0
   * @param capital what a capital says about it
   * @param wordClass its class by raw text, or -1
   */
  public record NeighbourView(
      long word,
      long ending,
      long shape,
      long ambiguity,
      long usualTag,
      long readings,
      long capital,
      int wordClass) {
    /** Stands before and after a sentence. */
    public static final NeighbourView EDGE = new NeighbourView(1, 1, 1, -1, -1, 0, -1, -1);
  }

  WordDescription(long[] features, int[] hintTags, long[] hints, NeighbourView view) {
    this.features = features;
    this.hintTags = hintTags;
    this.hints = hints;
    this.view = view;
  }

  /** Returns the features that have a weight for each part of a tag. */
  public long[] features() {
    return features;
  }

  /** Returns the features that have one weight, which counts for the tag in {@link #hintTags}. */
  public long[] hints() {
    return hints;
  }

  public int[] hintTags() {
    return hintTags;
  }

  public NeighbourView view() {
    return view;
  }
}
