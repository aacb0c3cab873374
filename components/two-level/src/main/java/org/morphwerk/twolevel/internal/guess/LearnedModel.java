package org.morphwerk.twolevel.internal.guess;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Span;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Choices;
import org.morphwerk.support.Limit;
import org.morphwerk.support.NotationParser;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.Columns;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Respelling;
import org.morphwerk.twolevel.internal.model.Grammar;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;
import org.morphwerk.twolevel.support.PairAlignment;
import org.morphwerk.twolevel.support.Realiser;
import org.morphwerk.twolevel.support.SegmentedPair;

/** A learned grammar, which answers for the words of its pairs, and a guesser for all others. */
public final class LearnedModel implements Analyzer, Generator, Explainer, NotationParser {
  public static final String KIND = TwoLevelModel.KIND + "/learned";

  private static final int VERSION = 1;

  private final TwoLevelModel grammar;
  private final List<SegmentedPair> pairs;
  private final BitSet vowels;
  private final int boundary;
  private final @Nullable Weights weights;
  private final Map<String, List<SegmentedPair>> byReading = new HashMap<>();
  private final Set<String> tagSets = new TreeSet<>();
  private final Lazy<Guesser> guesser;

  /** Whether the pairs have no curly apostrophe or the like, which then stands for a plain one. */
  private final boolean plain;

  public LearnedModel(
      TwoLevelModel grammar,
      List<SegmentedPair> pairs,
      BitSet vowels,
      int boundary,
      @Nullable Weights weights) {
    this.grammar = grammar;
    this.pairs = pairs;
    this.vowels = vowels;
    this.boundary = boundary;
    this.weights = weights;
    for (SegmentedPair one : pairs) {
      byReading.computeIfAbsent(one.pair().reading(), key -> new ArrayList<>(1)).add(one);
      tagSets.add(one.pair().tags());
    }
    plain =
        pairs.stream()
            .map(one -> one.pair().reading() + " " + one.pair().target())
            .allMatch(text -> NormalForm.text(text).equals(text));
    guesser = new Lazy<>(() -> new Guesser(pairs, vowels, rules(grammar, boundary), weights));
  }

  public static Realiser rules(TwoLevelModel model, int boundary) {
    Grammar grammar = model.grammar().orElseThrow();
    Grammar.Stage stage = grammar.stages().get(0);
    return new Realiser(
        grammar.lexicon().transducer().symbols(), stage.pairs(), stage.automata(), boundary);
  }

  private String spelt(String text) {
    return plain ? NormalForm.text(text) : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Returns the grammar alone, which does not guess. */
  public TwoLevelModel grammar() {
    return grammar;
  }

  /** Splits a reading into a source and the longest known set of tags. The target is left empty. */
  private WordPair parse(String reading) {
    List<SegmentedPair> known = byReading.get(reading);
    if (known != null) {
      return known.get(0).pair();
    }
    for (int plus = reading.indexOf('+', 1); plus > 0; plus = reading.indexOf('+', plus + 1)) {
      if (plus + 1 < reading.length() && tagSets.contains(reading.substring(plus + 1))) {
        return new WordPair(reading.substring(0, plus), "", reading.substring(plus + 1));
      }
    }
    int plus = tagSets.size() == 1 && tagSets.contains("") ? -1 : reading.indexOf('+', 1);
    return plus < 0
        ? new WordPair(reading, "", "")
        : new WordPair(reading.substring(0, plus), "", reading.substring(plus + 1));
  }

  private List<Guesser.Guess> guessReadings(String word) {
    return word.length() > Limit.WORD_LENGTH.value() || !Letters.any(word)
        ? List.of()
        : guesser.get().analyse(word, byReading::containsKey);
  }

  @Override
  public List<String> generate(String reading) {
    return generate(reading, warning -> {});
  }

  @Override
  public List<String> generate(String given, Consumer<Diagnostic> listener) {
    String reading = spelt(given);
    List<String> order =
        byReading.getOrDefault(reading, List.of()).stream()
            .map(one -> one.pair().target())
            .toList();
    if (!order.isEmpty()) {
      return grammar.generate(reading, listener).stream()
          .sorted(Comparator.comparingInt(order::indexOf))
          .toList();
    }
    WordPair asked = parse(reading);
    if (asked.source().length() > Limit.WORD_LENGTH.value()) {
      listener.accept(
          SourceLocation.NOWHERE.warning(Limit.WORD_LENGTH.exceeded("the length of this word")));
      return List.of();
    }
    List<String> forms =
        guesser.get().inflect(asked.source(), asked.tags()).stream()
            .map(one -> one.pair().target())
            .toList();
    if (forms.isEmpty() && !tagSets.contains(asked.tags())) {
      listener.accept(SourceLocation.NOWHERE.warning(unknown(asked)));
    }
    return forms;
  }

  private String unknown(WordPair asked) {
    return asked.tags().isEmpty()
        ? "a reading is a word and its tags, as in " + pairs.get(0).pair().reading()
        : Choices.unknown("tags", asked.tags(), tagSets);
  }

  @Override
  public String lemma(String notation) {
    return parse(notation).source();
  }

  @Override
  public List<Reading> analyze(String word) {
    return analyze(word, Messages::log);
  }

  @Override
  public List<Reading> analyze(String given, Consumer<Diagnostic> listener) {
    String word = spelt(given);
    List<Reading> readings = new ArrayList<>();
    for (String notation : grammar.notations(word, listener)) {
      byReading.getOrDefault(notation, List.of()).stream()
          .filter(one -> one.pair().target().equals(word))
          .limit(1)
          .forEach(one -> readings.add(reading(one.pair(), () -> one, given).build()));
    }
    for (Guesser.Guess guess :
        readings.isEmpty() ? guessReadings(word) : List.<Guesser.Guess>of()) {
      readings.add(
          reading(guess.pair(), () -> segmented(guess), given)
              .score(guess.score())
              .guessed(true)
              .build());
    }
    return readings;
  }

  private SegmentedPair segmented(Guesser.Guess guess) {
    PairAlignment alignment = PairAlignment.of(guess.morphs(), guess.pair().target(), vowels::get);
    return new SegmentedPair(guess.pair(), guess.morphs(), alignment.pieces());
  }

  private Reading.Builder reading(WordPair pair, Supplier<SegmentedPair> segmented, String given) {
    List<String> tags = Guesser.singleTags(pair.tags());
    return grammar
        .tags()
        .reading(pair.reading(), pair.source(), tags)
        .lazyMorphs(() -> Respelling.move(morphs(segmented.get(), tags), pair.target(), given));
  }

  private static List<Morph> morphs(SegmentedPair one, List<String> tags) {
    List<String> lexical = one.morphs().morphs();
    int stem = one.morphs().prefixes().size();
    int tagged = one.morphs().suffixes().isEmpty() ? 0 : stem + 1;
    List<Morph> morphs = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < lexical.size(); i++) {
      String piece = one.pieces().get(i);
      MorphKind kind = i < stem ? MorphKind.PREFIX : i == stem ? MorphKind.ROOT : MorphKind.SUFFIX;
      if (!piece.isEmpty()) {
        morphs.add(
            new Morph(
                piece,
                lexical.get(i),
                kind,
                List.of(new Span(at, at + piece.length())),
                i == tagged ? tags : List.of()));
      }
      at += piece.length();
    }
    return morphs;
  }

  @Override
  public String explain(String given) {
    String word = spelt(given);
    if (!grammar.notations(word, Messages::log).isEmpty()) {
      return grammar.explain(word);
    }
    List<List<String>> rows = new ArrayList<>();
    for (Guesser.Guess guess : guessReadings(word)) {
      rows.add(
          List.of(
              guess.pair().reading(),
              guess.morphs().toString(),
              Math.round(100 * Math.exp(guess.score())) + "%"));
    }
    return word
        + " was not among the pairs"
        + (rows.isEmpty()
            ? ", and no affix of theirs explains it.\n"
            : ". The guesses, with their morphs and their chances:\n"
                + Columns.align(rows, "  ", column -> column == 2));
  }

  @Override
  public String explain(String word, String reading) {
    List<SegmentedPair> known = byReading.getOrDefault(spelt(reading), List.of());
    if (!known.isEmpty()
        && known.stream()
            .allMatch(
                one -> one.pieces().size() == 1 && !one.pair().target().equals(spelt(word)))) {
      return word
          + " does not have the reading "
          + reading
          + "\n  The lexicon lists its forms whole: "
          + String.join(", ", generate(reading))
          + "\n";
    }
    if (!known.isEmpty()) {
      return grammar.explain(spelt(word), spelt(reading));
    }
    List<String> forms = generate(reading);
    return Explainer.super.explain(word, reading)
        + (forms.isEmpty()
            ? ""
            : "The forms that are guessed for that reading: " + String.join(", ", forms) + "\n");
  }

  public void write(ModelOutput out) {
    out.writeInt(VERSION);
    grammar.write(out);
    out.writeList(pairs, one -> one.write(out));
    out.writeBytes(vowels.toByteArray());
    out.writeCount(boundary);
    out.writeBoolean(weights != null);
    if (weights != null) {
      weights.write(out);
    }
  }

  static LearnedModel read(ModelInput in) {
    in.readVersion(VERSION);
    return new LearnedModel(
        TwoLevelModel.read(in),
        in.readList(() -> SegmentedPair.read(in)),
        BitSet.valueOf(in.readBytes()),
        in.readIndex(Character.MAX_CODE_POINT),
        in.readBoolean() ? Weights.read(in, 1) : null);
  }
}
