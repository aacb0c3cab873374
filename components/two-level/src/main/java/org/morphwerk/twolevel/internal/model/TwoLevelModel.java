package org.morphwerk.twolevel.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.SymbolSplitter;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;
import org.morphwerk.fst.lookup.Lookup;
import org.morphwerk.fst.lookup.LookupTable;
import org.morphwerk.fst.lookup.Outputs;
import org.morphwerk.support.Limit;
import org.morphwerk.support.NotationLookup;
import org.morphwerk.support.NotationParser;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Respelling;

/**
 * A transducer as an analyser and generator. Only what analysis needs is read when it is loaded.
 */
public final class TwoLevelModel
    implements Analyzer, Generator, Explainer, NotationLookup, NotationParser {
  public static final String KIND = "two-level";

  private static final int VERSION = 1;
  private static final int MOST_EXPLAINED = 10;

  private final Symbols symbols;
  private final TagMap tags;
  private final BitSet upperSymbols;
  private final SymbolSplitter upperSplitter;
  private final LookupTable analysis;
  private final Supplier<Transducer> transducer;
  private final Supplier<Optional<Grammar>> grammar;
  private final Lazy<LookupTable> generation;
  private final Lazy<Optional<MorphFinder>> morphs;
  private final Lazy<Optional<TwoLevelExplainer>> explanations;

  private TwoLevelModel(
      Symbols symbols,
      TagMap tags,
      BitSet upperSymbols,
      LookupTable analysis,
      Supplier<Transducer> transducer,
      Supplier<Optional<Grammar>> grammar) {
    this.symbols = symbols;
    this.tags = tags;
    this.upperSymbols = upperSymbols;
    this.analysis = analysis;
    this.transducer = transducer;
    this.grammar = grammar;
    upperSplitter = new SymbolSplitter(symbols, upperSymbols);
    generation = new Lazy<>(() -> LookupTable.of(transducer.get(), false));
    morphs = new Lazy<>(() -> grammar.get().map(found -> new MorphFinder(found, tags)));
    explanations =
        new Lazy<>(
            () ->
                grammar
                    .get()
                    .map(found -> new TwoLevelExplainer(found, morphs.get().orElseThrow())));
  }

  /**
   * Makes a model.
   *
   * @param grammar null for a transducer that another tool made
   * @param tags null to choose a bundled map
   */
  public static TwoLevelModel of(
      Transducer transducer, @Nullable Grammar grammar, @Nullable TagMap tags) {
    Symbols symbols = transducer.symbols();
    BitSet upper = transducer.readingSymbols();
    List<String> texts = upper.stream().mapToObj(symbols::text).toList();
    TagMap map = tags != null ? tags : TagMap.detect(texts);
    return new TwoLevelModel(
        symbols,
        map,
        upper,
        LookupTable.of(transducer, true),
        () -> transducer,
        () -> Optional.ofNullable(grammar));
  }

  public Optional<Grammar> grammar() {
    return grammar.get();
  }

  public TagMap tags() {
    return tags;
  }

  public Transducer transducer() {
    return transducer.get();
  }

  /**
   * Looks a text up as it is, and if that finds nothing, with its accents composed or decomposed.
   */
  private static Found find(Lookup lookup, String text) {
    Outputs outputs = lookup.find(text);
    if (outputs.size() == 0 && lookup.mayBeRespelt(text)) {
      for (String other : NormalForm.otherSpellings(text)) {
        if (lookup.find(other).size() > 0) {
          return new Found(other, outputs);
        }
      }
    }
    return new Found(text, outputs);
  }

  /** The spelling that was looked up, and what it gave. */
  private record Found(String text, Outputs outputs) {}

  /** Returns what a look-up found, after warning a listener if that is incomplete. */
  private static Found find(Lookup lookup, String text, Consumer<Diagnostic> listener) {
    Found found = find(lookup, text);
    if (found.outputs().capped()) {
      listener.accept(Limit.cutShort(text));
    }
    return found;
  }

  @Override
  public Consumer<String> newLookup(Receiver notations, Consumer<Diagnostic> listener) {
    Lookup lookup = analysis.newLookup();
    return word -> find(lookup, word, listener).outputs().forEach(notations);
  }

  /** Returns the notations of a word's readings. */
  public List<String> notations(String word, Consumer<Diagnostic> listener) {
    return find(analysis.newLookup(), word, listener).outputs().texts();
  }

  /** The lexical forms of roots may have archiphonemes, so the lemmas are all the stems. */
  @Override
  public List<String> stems(String word) {
    return notations(word, warning -> {}).stream().map(this::lemma).distinct().toList();
  }

  @Override
  public String lemma(String notation) {
    return tags.reading(notation, upperSplitter.split(notation)).build().lemma().orElse(notation);
  }

  @Override
  public List<Reading> analyze(String word) {
    return analyze(word, Messages::log);
  }

  @Override
  public List<Reading> analyze(String word, Consumer<Diagnostic> listener) {
    Found found = find(analysis.newLookup(), word, listener);
    String spelling = found.text();
    List<Reading> readings = new ArrayList<>(found.outputs().size());
    for (int rank = 0; rank < found.outputs().size(); rank++) {
      String notation = found.outputs().text(rank);
      readings.add(
          tags.reading(notation, upperSplitter.split(notation))
              .lazyMorphs(() -> morphs(word, spelling, notation))
              .score(0.0 - found.outputs().weight(rank))
              .build());
    }
    return readings;
  }

  private List<Morph> morphs(String word, String spelling, String notation) {
    List<Morph> found = morphs.get().map(finder -> finder.of(spelling, notation)).orElse(List.of());
    if (found.isEmpty() && !word.isEmpty() && morphs.get().isPresent()) {
      Messages.log(
          SourceLocation.NOWHERE.warning(
              "the search for the morphs of '%s' gave up, so its reading %s has none"
                  .formatted(word, notation)));
    }
    return Respelling.move(found, spelling, word);
  }

  @Override
  public List<String> generate(String reading) {
    return generate(reading, Messages::log);
  }

  @Override
  public List<String> generate(String reading, Consumer<Diagnostic> listener) {
    return find(generation.get().newLookup(), reading, listener).outputs().texts();
  }

  @Override
  public String explain(String word) {
    Found found = find(analysis.newLookup(), word);
    List<String> readings = found.outputs().texts();
    if (readings.isEmpty()) {
      return word
          + " has no reading. Name the one that you expect with --reading, to see what blocks"
          + " it.\n";
    }
    StringBuilder text = new StringBuilder();
    readings.stream()
        .limit(MOST_EXPLAINED)
        .forEach(
            reading ->
                text.append(text.isEmpty() ? "" : "\n").append(success(found.text(), reading)));
    return text
        + (readings.size() > MOST_EXPLAINED
            ? "\nIt has " + (readings.size() - MOST_EXPLAINED) + " more readings.\n"
            : "");
  }

  private String success(String word, String reading) {
    return word
        + " has the reading "
        + reading
        + "\n"
        + explanations.get().map(one -> one.success(word, reading)).orElse("");
  }

  @Override
  public String explain(String word, String reading) {
    Found found = find(analysis.newLookup(), word);
    if (found.outputs().texts().contains(reading)) {
      return success(found.text(), reading);
    }
    String why =
        explanations
            .get()
            .map(one -> one.failure(word, reading))
            .orElse("  This model was not compiled from lexc and twolc, so it cannot say why.\n");
    List<String> forms = generate(reading, warning -> {});
    return word
        + " does not have the reading "
        + reading
        + "\n"
        + why
        + (forms.isEmpty()
            ? ""
            : "  The grammar makes of that reading: " + TwoLevelExplainer.some(forms) + "\n");
  }

  public void write(ModelOutput out) {
    out.writeInt(VERSION);
    symbols.write(out);
    tags.write(out);
    out.writeBytes(upperSymbols.toByteArray());
    analysis.write(out);
    out.writeSection(transducer.get()::write);
    out.writeSection(
        section -> section.writeList(grammar.get().stream().toList(), one -> one.write(section)));
  }

  public static TwoLevelModel read(ModelInput in) {
    in.readVersion(VERSION);
    Symbols symbols = Symbols.read(in);
    return new TwoLevelModel(
        symbols,
        TagMap.read(in),
        BitSet.valueOf(in.readBytes()),
        LookupTable.read(in, symbols),
        in.readSection(section -> Transducer.read(section, symbols)),
        in.readSection(
            section ->
                section.readList(() -> Grammar.read(section, symbols)).stream().findFirst()));
  }
}
