package org.morphwerk.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.Lazy;

/** One analysis of a word. Immutable. */
public final class Reading {
  /** Null until it is asked for, if it follows from the rest. Threads may race to make it. */
  private @Nullable String notation;

  private final @Nullable String lemma;
  private final @Nullable String pos;
  private final Features features;
  private final Supplier<List<Morph>> morphs;
  private final double score;
  private final boolean guessed;
  private final @Nullable Supplier<WordTree> tree;

  private Reading(
      @Nullable String notation,
      @Nullable String lemma,
      @Nullable String pos,
      Features features,
      Supplier<List<Morph>> morphs,
      double score,
      boolean guessed,
      @Nullable Supplier<WordTree> tree) {
    this.tree = tree;
    this.notation = notation;
    this.lemma = lemma;
    this.pos = pos;
    this.features = features;
    this.morphs = morphs;
    this.score = score;
    this.guessed = guessed;
  }

  /** Returns a reading whose notation is {@code lemma+UPOS+FEATS}, or {@code lemma+UPOS}. */
  public static Reading of(
      String lemma,
      String pos,
      Features features,
      List<Morph> morphs,
      double score,
      boolean guessed) {
    return new Reading(
        null,
        requireNonNull(lemma),
        requireNonNull(pos),
        requireNonNull(features),
        known(morphs),
        score,
        guessed,
        null);
  }

  private static Supplier<List<Morph>> known(List<Morph> morphs) {
    List<Morph> copy = List.copyOf(morphs);
    return () -> copy;
  }

  /** Returns a builder that starts with all the parts of this reading. */
  public Builder toBuilder() {
    Builder builder =
        builder(notation()).lemma(lemma).pos(pos).features(features).score(score).guessed(guessed);
    builder.morphs = morphs;
    builder.tree = tree;
    return builder;
  }

  /** Starts a reading that its model writes as {@code notation}. */
  public static Builder builder(String notation) {
    return new Builder(requireNonNull(notation));
  }

  /** Returns the reading as its model writes it: {@code un+happy+er}, {@code cat<n><pl>}. */
  public String notation() {
    String made = notation;
    if (made == null) {
      made = lemma + "+" + pos + (features.isEmpty() ? "" : "+") + features;
      notation = made;
    }
    return made;
  }

  /** Returns the dictionary form. A segmenter does not know it. */
  public Optional<String> lemma() {
    return Optional.ofNullable(lemma);
  }

  /** Returns the part of speech, as a Universal Dependencies tag. */
  public Optional<String> pos() {
    return Optional.ofNullable(pos);
  }

  /** Returns the features, in Universal Dependencies terms. */
  public Features features() {
    return features;
  }

  /** Returns the morphs from left to right; none if the model does not record boundaries. */
  public List<Morph> morphs() {
    return morphs.get();
  }

  /**
   * Returns the score, where higher is better: a natural log of a probability, a negated weight, or
   * 0 from a model that has neither. Scores from different models do not compare.
   */
  public double score() {
    return score;
  }

  /** Returns how the morphs are grouped, if the model has a word grammar. */
  public Optional<WordTree> tree() {
    return tree == null ? Optional.empty() : Optional.of(tree.get());
  }

  /** Tells whether the model did not know the word, and guessed from its shape. */
  public boolean guessed() {
    return guessed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reading that
        && notation().equals(that.notation())
        && Objects.equals(lemma, that.lemma)
        && Objects.equals(pos, that.pos)
        && features.equals(that.features)
        && morphs().equals(that.morphs())
        && Double.compare(score, that.score) == 0
        && tree().equals(that.tree())
        && guessed == that.guessed;
  }

  @Override
  public int hashCode() {
    return notation().hashCode();
  }

  @Override
  public String toString() {
    return notation();
  }

  /** Collects the parts of a reading, all of which may be left out. */
  public static final class Builder {
    private final String notation;
    private @Nullable String lemma;
    private @Nullable String pos;
    private Features features = Features.NONE;
    private Supplier<List<Morph>> morphs = List::of;
    private double score;
    private boolean guessed;
    private @Nullable Supplier<WordTree> tree;

    private Builder(String notation) {
      this.notation = notation;
    }

    /** Sets {@link Reading#lemma}. */
    public Builder lemma(@Nullable String value) {
      lemma = value;
      return this;
    }

    /** Sets {@link Reading#pos}. */
    public Builder pos(@Nullable String value) {
      pos = value;
      return this;
    }

    /** Sets {@link Reading#features}. */
    public Builder features(Features value) {
      features = requireNonNull(value);
      return this;
    }

    /** Sets {@link Reading#morphs}. */
    public Builder morphs(List<Morph> value) {
      morphs = known(value);
      return this;
    }

    /**
     * Sets a function that finds {@link Reading#morphs} when they are first asked for, on any
     * thread.
     */
    public Builder lazyMorphs(Supplier<List<Morph>> finder) {
      requireNonNull(finder);
      morphs = new Lazy<>(() -> List.copyOf(finder.get()));
      return this;
    }

    /** Sets {@link Reading#score}. */
    public Builder score(double value) {
      score = value;
      return this;
    }

    /** Sets {@link Reading#guessed}. */
    public Builder guessed(boolean value) {
      guessed = value;
      return this;
    }

    /** Sets {@link Reading#tree}. */
    public Builder tree(@Nullable WordTree value) {
      tree = value == null ? null : () -> value;
      return this;
    }

    /**
     * Sets a function that makes {@link Reading#tree} when it is first asked for, on any thread.
     */
    public Builder lazyTree(Supplier<WordTree> maker) {
      tree = new Lazy<>(requireNonNull(maker));
      return this;
    }

    /** Returns the reading. */
    public Reading build() {
      return new Reading(notation, lemma, pos, features, morphs, score, guessed, tree);
    }
  }
}
