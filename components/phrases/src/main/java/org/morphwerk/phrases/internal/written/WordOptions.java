package org.morphwerk.phrases.internal.written;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.TreeParser;

/** Turns the readings of a word into the options that patterns choose among. */
final class WordOptions {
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

  WordOptions(Declarations declarations) {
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

  /** Returns the readings that fit the word's tags, or if none does, what the tags alone say. */
  List<Option> of(TreeParser.Word word) {
    String form = NormalForm.of(word.form(), true).text();
    Declarations.Tag tag = word.tag() == null ? null : declarations.tags().get(word.tag());
    String tagName = tag == null ? null : word.tag();
    FeatureSet given = tag == null ? declarations.space().any() : tag.features();
    if (word.pos() != null) {
      given = known(word.pos(), Features.NONE).features.over(given);
    }
    List<Option> options = new ArrayList<>();
    double top = 0;
    for (int i = 0; i < word.readings().size(); i++) {
      Reading reading = word.readings().get(i);
      String pos = reading.pos().orElse("");
      Known own = known(pos, reading.features());
      if (!pos.isEmpty() && own.features.unifiable(given)) {
        top = options.isEmpty() ? reading.score() : top;
        double cost =
            options.isEmpty()
                ? 0
                : Math.max(
                    options.get(options.size() - 1).cost() + RANK,
                    RARITY * (top - reading.score()));
        options.add(
            new Option(
                pos,
                tagName,
                form,
                reading.lemma().orElse(form).toLowerCase(Locale.ROOT),
                own.features,
                own.stated,
                cost,
                i,
                null));
      }
    }
    String lemma =
        word.readings().isEmpty()
            ? form
            : word.readings().get(0).lemma().orElse(form).toLowerCase(Locale.ROOT);
    for (String pos : options.isEmpty() ? given.values(Declarations.POS) : List.<String>of()) {
      FeatureSet features = declarations.partOfSpeech(pos).over(given);
      options.add(
          new Option(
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
      // A word of which nothing is known is no part of speech, and so has the meaning of no tag.
      FeatureSet unknown =
          requireNonNull(declarations.space().of(Declarations.POS, List.of(FeatureSpace.ABSENT)))
              .over(given);
      options.add(new Option("", tagName, form, lemma, unknown, unknown.closed(), 0, -1, null));
    }
    return options;
  }
}
