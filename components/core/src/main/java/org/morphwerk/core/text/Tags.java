package org.morphwerk.core.text;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;

/**
 * What a tagger or a treebank says about a word. It steers the choice among the word's readings,
 * and an analyser never overwrites it. Immutable.
 */
public final class Tags {
  /** Nothing is given. */
  public static final Tags NONE = new Tags(null, null, null, null);

  private final @Nullable String lemma;
  private final @Nullable String pos;
  private final @Nullable String xpos;
  private final @Nullable String features;

  private Tags(
      @Nullable String lemma,
      @Nullable String pos,
      @Nullable String xpos,
      @Nullable String features) {
    this.lemma = lemma;
    this.pos = pos;
    this.xpos = xpos;
    this.features = features;
  }

  /** Returns the dictionary form. */
  public Optional<String> lemma() {
    return Optional.ofNullable(lemma);
  }

  /** Returns the part of speech, as a Universal Dependencies tag. */
  public Optional<String> pos() {
    return Optional.ofNullable(pos);
  }

  /** Returns the tag in any other tag set, such as {@code VBZ}. */
  public Optional<String> xpos() {
    return Optional.ofNullable(xpos);
  }

  /** Returns the features as they were written, which need not be in the notation of CoNLL-U. */
  public Optional<String> featureText() {
    return Optional.ofNullable(features);
  }

  /** Returns the features; none if they are written in another notation than that of CoNLL-U. */
  public Features features() {
    try {
      return features == null ? Features.NONE : Features.parse(features);
    } catch (IllegalArgumentException e) {
      return Features.NONE;
    }
  }

  /** Returns these tags with another {@link #lemma}, or with none for null. */
  public Tags withLemma(@Nullable String value) {
    return new Tags(value, pos, xpos, features);
  }

  /** Returns these tags with another {@link #pos}, or with none for null. */
  public Tags withPos(@Nullable String value) {
    return new Tags(lemma, value, xpos, features);
  }

  /** Returns these tags with another {@link #xpos}, or with none for null. */
  public Tags withXpos(@Nullable String value) {
    return new Tags(lemma, pos, value, features);
  }

  /** Returns these tags with another {@link #featureText}, or with none for null. */
  public Tags withFeatures(@Nullable String value) {
    return new Tags(lemma, pos, xpos, value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Tags that
            && Objects.equals(lemma, that.lemma)
            && Objects.equals(pos, that.pos)
            && Objects.equals(xpos, that.xpos)
            && Objects.equals(features, that.features));
  }

  @Override
  public int hashCode() {
    return ((Objects.hashCode(lemma) * 31 + Objects.hashCode(pos)) * 31 + Objects.hashCode(xpos))
            * 31
        + Objects.hashCode(features);
  }

  @Override
  public String toString() {
    return Stream.of(lemma, pos, xpos, features)
        .map(value -> requireNonNullElse(value, "_"))
        .collect(Collectors.joining(" "));
  }
}
