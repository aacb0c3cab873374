package org.morphwerk.multitape.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Span;
import org.morphwerk.core.support.Messages;
import org.morphwerk.fst.IntList;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.MorphemeMapping;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.interpreter.Interpreter;
import org.morphwerk.multitape.internal.interpreter.MorphemeSpans;
import org.morphwerk.support.Limit;
import org.morphwerk.support.NotationParser;
import org.morphwerk.support.features.Notation;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Respelling;

/** A multi-tape grammar as an analyser and generator, compiled or interpreted. */
public final class MultiTapeModel implements Analyzer, Generator, Explainer, NotationParser {

  private final TapeGrammar grammar;
  private final MorphemeMapping mapping;
  private final Interpreter interpreter;
  private final WordParses parses;
  private final @Nullable String[] lemmas;

  /** A word as the grammar reads it, which was made from one of its normal forms. */
  private record Spelling(String normal, String read, List<List<Morpheme>> found, boolean capped) {}

  /**
   * Makes a model.
   *
   * @param compiled null to interpret the rules
   */
  MultiTapeModel(TapeGrammar grammar, @Nullable MorphemeMapping compiled) {
    this.grammar = grammar;
    interpreter = new Interpreter(grammar);
    mapping = compiled == null ? interpreter : compiled;
    parses = new WordParses(grammar.words());
    lemmas = new String[grammar.lexicon().entries.size()];
  }

  /** Returns the same grammar on the interpreter, with some rules switched off. */
  public MultiTapeModel interpreted(Collection<String> without) {
    return new MultiTapeModel(grammar.without(without), null);
  }

  /** Threads may race to spell a lemma, and each gets the same. */
  private String lemma(LexicalEntry entry) {
    String lemma = lemmas[entry.number()];
    if (lemma == null) {
      lemma = entry.lemma().isEmpty() ? "" : interpreter.respell(entry.lemma());
      lemmas[entry.number()] = lemma;
    }
    return lemma;
  }

  @Override
  public String lemma(String notation) {
    return Notation.lemmaOf(notation);
  }

  /**
   * Looks a word up as it is, and if that finds nothing, with its accents composed or decomposed.
   */
  private Spelling find(String word) {
    Spelling first = attempt(word);
    if (first.found.isEmpty()) {
      Set<String> others = new LinkedHashSet<>(List.of(NormalForm.text(word)));
      others.addAll(NormalForm.otherSpellings(word));
      for (String other : others) {
        Spelling next = other.equals(word) ? first : attempt(other);
        if (!next.found.isEmpty()) {
          return next;
        }
      }
    }
    return first;
  }

  private Spelling attempt(String word) {
    String read = grammar.respellings().apply(word, null);
    MorphemeMapping.Found<List<Morpheme>> found = mapping.analyze(read);
    return new Spelling(word, read, found.items(), found.capped());
  }

  @Override
  public List<Reading> analyze(String word) {
    return analyze(word, Messages::log);
  }

  @Override
  public List<Reading> analyze(String word, Consumer<Diagnostic> listener) {
    Spelling spelling = find(word);
    if (spelling.capped) {
      listener.accept(Limit.cutShort(word));
    }
    List<List<Morpheme>> ranked = new ArrayList<>(spelling.found);
    ranked.sort(Morpheme::compare);
    List<String> seen = new ArrayList<>(ranked.size());
    List<Reading> readings = new ArrayList<>(ranked.size());
    for (List<Morpheme> morphemes : ranked) {
      for (WordParses.Parse parse : parses.of(morphemes)) {
        String lemma = WordParses.lemma(morphemes, this::lemma);
        String notation = lemma.concat(parse.ending());
        if (!seen.contains(notation)) {
          seen.add(notation);
          readings.add(
              Reading.builder(notation)
                  .lemma(lemma)
                  .pos(parse.pos())
                  .features(parse.features())
                  .lazyTree(parse.tree())
                  .lazyMorphs(
                      () -> Respelling.move(morphs(spelling, morphemes), spelling.normal, word))
                  .build());
        }
      }
    }
    return readings;
  }

  /** The transducer does not know where morphemes stand, so the interpreter is asked. */
  private List<Morph> morphs(Spelling spelling, List<Morpheme> morphemes) {
    List<LexicalEntry> entries = morphemes.stream().map(Morpheme::entry).toList();
    List<List<Span>> spans =
        interpreter.derive(spelling.read, entries, false).items().stream()
            .filter(one -> one.morphemes().equals(morphemes))
            .findFirst()
            .map(one -> MorphemeSpans.of(one, grammar))
            .orElse(
                Collections.nCopies(entries.size(), List.of(new Span(0, spelling.read.length()))));
    IntList offsets = new IntList();
    grammar.respellings().apply(spelling.normal, offsets);
    List<Morph> morphs = new ArrayList<>();
    for (LexicalEntry entry : entries) {
      List<Span> own =
          spans.get(morphs.size()).stream()
              .map(span -> new Span(offsets.get(span.begin()), offsets.get(span.end())))
              .toList();
      morphs.add(
          new Morph(
              own.stream()
                  .map(span -> spelling.normal.substring(span.begin(), span.end()))
                  .collect(Collectors.joining()),
              entry.form(),
              entry.kind(),
              own,
              entry.gloss().isEmpty() ? List.of() : List.of(entry.gloss())));
    }
    return morphs;
  }

  private List<MorphemeMapping.Form> forms(String notation, Consumer<Diagnostic> listener) {
    String fault = Notation.fault(notation, grammar.space());
    if (fault != null) {
      listener.accept(SourceLocation.NOWHERE.warning(fault));
      return List.of();
    }
    Notation reading = requireNonNull(Notation.parse(notation));
    MorphemeMapping.Found<MorphemeMapping.Form> found =
        new FormSearch(grammar, this::lemma, mapping, parses, reading)
            .run(requireNonNull(grammar.space().of(reading.features())));
    if (found.capped()) {
      listener.accept(Limit.cutShort(notation));
    }
    return found.items();
  }

  @Override
  public List<String> generate(String reading) {
    return generate(reading, warning -> {});
  }

  @Override
  public List<String> generate(String reading, Consumer<Diagnostic> listener) {
    return forms(reading, listener).stream().map(MorphemeMapping.Form::word).distinct().toList();
  }

  @Override
  public String explain(String word) {
    String read = find(word).read;
    TapeExplainer explanations = new TapeExplainer(grammar, interpreter, parses, this::lemma);
    return explanations
        .successes(word, read, reading -> true)
        .orElseGet(() -> word + " has no reading.\n" + explanations.failures(read, null));
  }

  @Override
  public String explain(String word, String reading) {
    String read = find(word).read;
    TapeExplainer explanations = new TapeExplainer(grammar, interpreter, parses, this::lemma);
    List<String> forms = generate(reading);
    Optional<String> success = explanations.successes(word, read, NormalForm.text(reading)::equals);
    if (success.isPresent() || forms.contains(read)) {
      return success.orElseGet(() -> explain(word));
    }
    String start = word + " does not have the reading " + reading + "\n";
    if (forms.isEmpty()) {
      return start
          + "  "
          + Objects.requireNonNullElse(
              Notation.fault(reading, grammar.space()),
              "The grammar makes no word of that reading, even with a few more features.")
          + "\n";
    }
    List<Morpheme> expected = forms(reading, warning -> {}).get(0).morphemes();
    return start
        + "  The grammar makes of that reading: "
        + String.join(", ", forms)
        + "\n"
        + explanations.failures(read, expected.stream().map(Morpheme::entry).toList());
  }
}
