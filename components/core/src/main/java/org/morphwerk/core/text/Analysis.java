package org.morphwerk.core.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;

/**
 * All that is known of a word apart from its position: its form, the tags that it was given, and
 * its readings. Immutable, so the occurrences of a word can share one.
 */
public final class Analysis {
  private final String form;
  private final Tags given;
  private final List<Reading> readings;
  private final @Nullable String model;
  private final List<Morph> morphs;

  /** Threads may race to set it. */
  private @Nullable Derived derived;

  private record Derived(Function<Analysis, ?> function, Object value) {}

  private Analysis(
      String form, Tags given, List<Reading> readings, @Nullable String model, List<Morph> morphs) {
    this.form = form;
    this.given = given;
    this.readings = readings;
    this.model = model;
    this.morphs = morphs;
  }

  /** Returns a word of which only the form is known. */
  public static Analysis of(String form) {
    return new Analysis(requireNonNull(form), Tags.NONE, List.of(), null, List.of());
  }

  /** Returns the word as it is analysed. The spans of its morphs are offsets into this. */
  public String form() {
    return form;
  }

  /** Returns what a tagger or a treebank said. */
  public Tags given() {
    return given;
  }

  /** Returns the readings, the chosen one first; none if no model knew the word. */
  public List<Reading> readings() {
    return readings;
  }

  /** Returns the chosen reading. */
  public Optional<Reading> best() {
    return readings.isEmpty() ? Optional.empty() : Optional.of(readings.get(0));
  }

  /** Returns the name of the model that gave the readings. */
  public Optional<String> model() {
    return Optional.ofNullable(model);
  }

  /** Returns the given lemma, or else that of the chosen reading. */
  public Optional<String> lemma() {
    return given.lemma().or(() -> best().flatMap(Reading::lemma));
  }

  /** Returns the given universal part of speech, or else that of the chosen reading. */
  public Optional<String> pos() {
    return given.pos().or(() -> best().flatMap(Reading::pos));
  }

  /** Returns the given features, or else those of the chosen reading. */
  public Features features() {
    return given.featureText().isPresent() || readings.isEmpty()
        ? given.features()
        : readings.get(0).features();
  }

  /** Returns the morphs of the chosen reading, or if it has none, those of {@link #withMorphs}. */
  public List<Morph> morphs() {
    List<Morph> own = readings.isEmpty() ? List.of() : readings.get(0).morphs();
    return own.isEmpty() ? morphs : own;
  }

  /** Returns this analysis with other given tags. */
  public Analysis withGiven(Tags tags) {
    return new Analysis(form, requireNonNull(tags), readings, model, morphs);
  }

  /**
   * Returns this analysis with other readings, the chosen one first, and the name of their model.
   */
  public Analysis withReadings(List<Reading> found, @Nullable String modelName) {
    return new Analysis(
        form, given, List.copyOf(found), found.isEmpty() ? null : modelName, morphs);
  }

  /** Returns this analysis with the reading at an index chosen. The others keep their order. */
  public Analysis withBest(int index) {
    if (index == 0) {
      return this;
    }
    List<Reading> ranked = new ArrayList<>(readings);
    ranked.add(0, ranked.remove(index));
    return withReadings(ranked, model);
  }

  /** Returns this analysis with morphs that belong to no reading, as another tool may give them. */
  public Analysis withMorphs(List<Morph> pieces) {
    return new Analysis(form, given, readings, model, List.copyOf(pieces));
  }

  /**
   * Applies a function to this analysis, and keeps the result for the next call with the same
   * function object. An output format can so prepare its text once for all occurrences of a word.
   * The result must be immutable.
   */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The value came from this very function.
  public <T> T derived(Function<Analysis, T> function) {
    Derived last = derived;
    if (last == null || last.function != function) {
      last = new Derived(function, function.apply(this));
      derived = last;
    }
    return (T) last.value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Analysis that
            && form.equals(that.form)
            && given.equals(that.given)
            && readings.equals(that.readings)
            && Objects.equals(model, that.model)
            && morphs.equals(that.morphs));
  }

  @Override
  public int hashCode() {
    return form.hashCode() * 31 + given.hashCode();
  }

  @Override
  public String toString() {
    return form + readings;
  }
}
