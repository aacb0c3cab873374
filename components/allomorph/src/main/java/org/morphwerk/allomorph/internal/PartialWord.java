package org.morphwerk.allomorph.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.support.features.FeatureSet;

/** A partial analysis: the last allomorph that was matched, and a link to those before it. */
final class PartialWord {
  private final @Nullable PartialWord previous;
  private final @Nullable Allomorph allomorph;
  private final @Nullable Ending ending;
  private final int state;
  private final int stemEnd;
  private final int end;
  private final FeatureSet right;

  /** The features of the affixes before the first stem, which hold for the whole word. */
  private FeatureSet leading;

  private FeatureSet features;
  private @Nullable String pos;

  /** The last stem or derivation, with which the lemma ends. */
  private @Nullable PartialWord head;

  private int lemmaBegin = -1;
  private double score;

  private PartialWord(
      @Nullable PartialWord previous,
      @Nullable Allomorph allomorph,
      @Nullable Ending ending,
      int state,
      int stemEnd,
      FeatureSet right) {
    this.previous = previous;
    this.allomorph = allomorph;
    this.ending = ending;
    this.state = state;
    this.stemEnd = stemEnd;
    this.right = right;
    end = stemEnd + (ending == null ? 0 : ending.text().length());
    leading = right;
    features = right;
  }

  static PartialWord start(FeatureSet any) {
    return new PartialWord(null, null, null, 0, 0, any);
  }

  /**
   * Adds an allomorph whose joint is licensed, or returns null if its features clash with those of
   * the word.
   */
  @Nullable PartialWord then(Allomorph next, Ending itsEnding, int nextState, int itsEnd) {
    boolean empty = next.pieces().isEmpty();
    if (empty && has(next, end)) {
      return null;
    }
    MorphCategory category = next.category();
    FeatureSet joined =
        previous == null
            ? itsEnding.features()
            : (category.isHead() ? leading : features).unify(itsEnding.features());
    if (joined == null) {
      return null;
    }
    PartialWord step =
        new PartialWord(
            this, next, itsEnding, nextState, itsEnd, empty ? right : itsEnding.right());
    step.features = joined;
    step.head = category.isHead() ? step : head;
    step.leading = step.head == null ? joined : leading;
    step.pos = itsEnding.pos() != null ? itsEnding.pos() : pos;
    step.lemmaBegin = lemmaBegin >= 0 || category.isInflection() ? lemmaBegin : end;
    step.score = score + next.score() + itsEnding.score();
    return step;
  }

  /** Tells whether an allomorph stands in the word, and ends at an offset or later. */
  @SuppressWarnings("ReferenceEquality") // Two affixes may be spelt and described alike.
  boolean has(Allomorph wanted, int from) {
    for (PartialWord step = this; step != null && step.end >= from; step = step.previous) {
      if (step.allomorph == wanted) {
        return true;
      }
    }
    return false;
  }

  boolean isStart() {
    return previous == null;
  }

  int state() {
    return state;
  }

  int end() {
    return end;
  }

  /** Returns what the next morph must be unifiable with. */
  FeatureSet right() {
    return right;
  }

  FeatureSet features() {
    return features;
  }

  FeatureSet leading() {
    return leading;
  }

  @Nullable String pos() {
    return pos;
  }

  double score() {
    return score;
  }

  /** Returns where the lemma begins, or -1 if only inflections have come so far. */
  int lemmaBegin() {
    return lemmaBegin;
  }

  /** Returns the reading of a word that ends here, or null if nothing gave it a part of speech. */
  @Nullable Reading reading(String word, String written, boolean guessed) {
    if (head == null || pos == null) {
      return null;
    }
    String lemma =
        requireNonNull(head.allomorph).lemma().apply(word.substring(lemmaBegin, head.stemEnd));
    return Reading.of(lemma, pos, features.shown(), morphs(word, written), score, guessed);
  }

  List<Morph> morphs(String word, String written) {
    int count = 0;
    for (PartialWord step = this; step.previous != null; step = step.previous) {
      count +=
          requireNonNull(step.allomorph).pieces().size()
              + requireNonNull(step.ending).pieces().size();
    }
    Morph[] morphs = new Morph[count];
    for (PartialWord step = this; step.previous != null; step = step.previous) {
      count =
          MorphTemplate.fill(
              morphs,
              count,
              requireNonNull(step.ending).pieces(),
              word,
              written,
              step.stemEnd,
              step.end);
      count =
          MorphTemplate.fill(
              morphs,
              count,
              requireNonNull(step.allomorph).pieces(),
              word,
              written,
              step.previous.end,
              step.stemEnd);
    }
    return List.of(morphs);
  }
}
