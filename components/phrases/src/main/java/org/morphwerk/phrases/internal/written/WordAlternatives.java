package org.morphwerk.phrases.internal.written;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;
import org.morphwerk.support.text.NormalForm;

/** Turns the readings of a word into the options that patterns choose among. */
final class WordAlternatives {
  /** What it costs to take a reading that is e times less likely than the best. */
  private static final double RARITY = 0.5;

  /** Keeps readings that score alike in their order. */
  private static final double RANK = 0.001;

  private final Declarations declarations;
  private final Function<Key, Known> known =
      BoundedCache.<Key, Known>ofBytes((key, value) -> 400).around(this::find);

  /** A reading, as far as patterns see it. */
  private record Key(String pos, Features features) {}

  /** The features of a reading that the grammar declares. */
  private record Known(FeatureSet features, FeatureSet stated) {}

  WordAlternatives(Declarations declarations) {
    this.declarations = declarations;
  }

  private Known known(String pos, Features features) {
    return known.apply(new Key(pos, features));
  }

  private Known find(Key key) {
    String pos = key.pos;
    Features features = key.features;
    FeatureSpace space = declarations.space();
    FeatureSet all =
        Objects.requireNonNullElse(space.of(Declarations.POS, List.of(pos)), space.any());
    for (String name : features.names()) {
      FeatureSet one =
          space.of(
              name, features.values(name).stream().filter(space.values(name)::contains).toList());
      all = one == null ? all : one.over(all);
    }
    return new Known(all, all.closed());
  }

  /**
   * Returns the readings that fit the word's tags, or if none does, what the tags alone say. Given
   * features rule out further readings, unless that would leave none.
   */
  List<Alternative> of(Analysis word) {
    String form = NormalForm.of(word.form(), true).text();
    String universal = word.given().pos().orElse(null);
    String written = word.given().xpos().orElse(universal);
    Declarations.Tag tag = written == null ? null : declarations.tags().get(written);
    String tagName = tag == null ? null : written;
    FeatureSet given = tag == null ? declarations.space().any() : tag.features();
    if (universal != null) {
      given = known(universal, Features.NONE).features.over(given);
    }
    Features stated = word.given().features();
    List<Alternative> options = fitting(word.readings(), form, tagName, given, stated);
    if (options.isEmpty() && !stated.isEmpty()) {
      options = fitting(word.readings(), form, tagName, given, Features.NONE);
    }
    String lemma = word.best().flatMap(Reading::lemma).orElse(form).toLowerCase(Locale.ROOT);
    for (String pos : options.isEmpty() ? given.values(Declarations.POS) : List.<String>of()) {
      FeatureSet features = declarations.partOfSpeech(pos).over(given);
      options.add(
          new Alternative(
              pos,
              tagName,
              form,
              lemma,
              features,
              features.closed(),
              options.size() * RANK,
              -1,
              null));
    }
    if (options.isEmpty()) {
      // An unknown word has no part of speech, so that it matches no tag's features.
      FeatureSet unknown =
          requireNonNull(declarations.space().of(Declarations.POS, List.of(FeatureSpace.ABSENT)))
              .over(given);
      options.add(
          new Alternative("", tagName, form, lemma, unknown, unknown.closed(), 0, -1, null));
    }
    return options;
  }

  private List<Alternative> fitting(
      List<Reading> readings,
      String form,
      @Nullable String tag,
      FeatureSet given,
      Features features) {
    List<Alternative> options = new ArrayList<>();
    double top = 0;
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      String pos = reading.pos().orElse("");
      Known own = known(pos, reading.features());
      if (!pos.isEmpty() && own.features.unifiable(given) && agree(features, reading.features())) {
        top = options.isEmpty() ? reading.score() : top;
        double cost =
            options.isEmpty()
                ? 0
                : Math.max(
                    options.get(options.size() - 1).cost() + RANK,
                    RARITY * (top - reading.score()));
        String lemma = reading.lemma().orElse(form).toLowerCase(Locale.ROOT);
        options.add(
            new Alternative(pos, tag, form, lemma, own.features, own.stated, cost, i, null));
      }
    }
    return options;
  }

  /** Tells whether each feature that both have has a value in common. */
  private static boolean agree(Features given, Features own) {
    return given.isEmpty()
        || given.names().stream()
            .noneMatch(
                name ->
                    !own.values(name).isEmpty()
                        && Collections.disjoint(given.values(name), own.values(name)));
  }
}
