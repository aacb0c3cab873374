package org.morphwerk.multitape.internal.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.Paths;
import org.morphwerk.fst.Relations;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.fst.Transducer;
import org.morphwerk.fst.lookup.Lookup;
import org.morphwerk.fst.lookup.LookupTable;
import org.morphwerk.fst.lookup.Outputs;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.MorphemeMapping;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.support.Limit;
import org.morphwerk.support.Numbering;

/** A grammar as a transducer from strings of morphemes to words. */
public final class CompiledMapping implements MorphemeMapping {
  /** A look-up table numbers its symbols in 16 bits, and the letters need some. */
  private static final int MOST_MORPHEMES = 60_000;

  private static final String NO_WORD = "the rules allow no word: ";

  private final List<Morpheme> morphemes;
  private final Symbols symbols;
  private final LookupTable analysis;
  private final Supplier<Transducer> transducer;
  private final Lazy<LookupTable> generation;
  private final Map<LexicalEntry, List<Integer>> variants = new HashMap<>();

  private CompiledMapping(
      List<Morpheme> morphemes,
      Symbols symbols,
      LookupTable analysis,
      Supplier<Transducer> transducer) {
    this.morphemes = morphemes;
    this.symbols = symbols;
    this.analysis = analysis;
    this.transducer = transducer;
    generation = new Lazy<>(() -> LookupTable.of(transducer.get(), false));
    for (int i = 0; i < morphemes.size(); i++) {
      variants.computeIfAbsent(morphemes.get(i).entry(), key -> new ArrayList<>()).add(i);
    }
  }

  /**
   * Compiles a grammar.
   *
   * @param places of each level, for errors
   */
  public static CompiledMapping of(TapeGrammar grammar, List<SourceLocation> places) {
    SourceLocation place = places.get(0);
    Labels labels = new Labels(new Symbols());
    Numbering<Morpheme> morphemes = new Numbering<>();
    try {
      Automaton paths = new LevelCompiler(grammar, 0, labels, morphemes).compile();
      if (morphemes.values().size() > MOST_MORPHEMES) {
        throw place.error(
            "a grammar can have "
                + MOST_MORPHEMES
                + " morphemes, counting each variant whose features a rule restricts");
      }
      if (paths.arcs() == 0) {
        throw place.error(
            NO_WORD
                + "each symbol of a morpheme needs a rule that reads it from its lexicon's tape,"
                + " and so does the boundary +");
      }
      String example = example(paths, labels, morphemes.values());
      paths = new Morphotactics(grammar, morphemes.values()).restrict(paths, labels);
      if (paths.arcs() == 0) {
        throw place.error(
            NO_WORD
                + "the two-level rules give morphemes in orders such as '"
                + example
                + "', which no word rule has, or with features that clash; is each lexicon 'on' its"
                + " tape?");
      }
      if (grammar.levels().size() > 1) {
        Automaton second = new LevelCompiler(grammar, 1, labels, morphemes).compile();
        paths =
            new Algebra(Limit.STATES)
                .minimal(new Relations(labels, Limit.STATES).compose(paths, second));
        if (paths.arcs() == 0) {
          throw places
              .get(1)
              .error(
                  NO_WORD
                      + "each symbol of the first grammar's surface needs a rule in this second"
                      + " one");
        }
      }
      Transducer whole = new Transducer(paths, labels);
      return new CompiledMapping(
          morphemes.values(), labels.symbols(), LookupTable.of(whole, true), () -> whole);
    } catch (TooManyStates e) {
      throw e.at(place, "this grammar");
    }
  }

  /** Returns the categories on a shortest path that is not empty. */
  private static String example(Automaton paths, Labels labels, List<Morpheme> morphemes) {
    return IntStream.concat(
            IntStream.of(paths.label(0)),
            Arrays.stream(Paths.shortest(paths, paths.target(0), paths::accepts).orElseThrow()))
        .mapToObj(label -> labels.symbols().text(labels.upper(label)))
        .filter(sign -> !sign.isEmpty())
        .map(sign -> morphemes.get(MorphemeSymbols.at(sign, 0)).entry().category())
        .collect(Collectors.joining(" "));
  }

  public Automaton automaton() {
    return transducer.get().automaton();
  }

  /** Returns the entries that are on some path. */
  public Set<LexicalEntry> usedEntries() {
    return transducer.get().readingSymbols().stream()
        .mapToObj(symbol -> morphemes.get(MorphemeSymbols.at(symbols.text(symbol), 0)).entry())
        .collect(Collectors.toSet());
  }

  @Override
  public Found<List<Morpheme>> analyze(String word) {
    Outputs outputs = analysis.newLookup().find(word);
    List<List<Morpheme>> found = new ArrayList<>(outputs.size());
    for (int rank = 0; rank < outputs.size(); rank++) {
      found.add(morphemes(outputs.text(rank)));
    }
    return new Found<>(found, outputs.capped());
  }

  private List<Morpheme> morphemes(String signs) {
    Morpheme[] found = new Morpheme[signs.length() / 2];
    for (int i = 0; i < found.length; i++) {
      found[i] = morphemes.get(MorphemeSymbols.at(signs, i));
    }
    return Arrays.asList(found);
  }

  @Override
  public Found<Form> generate(List<LexicalEntry> entries) {
    Lookup lookup = generation.get().newLookup();
    List<String> choices = List.of("");
    boolean capped = false;
    for (LexicalEntry entry : entries) {
      List<Integer> own = variants.getOrDefault(entry, List.of());
      capped |= (long) choices.size() * own.size() > Limit.READINGS.value();
      choices =
          choices.stream()
              .flatMap(start -> own.stream().map(one -> start + MorphemeSymbols.of(one)))
              .limit(Limit.READINGS.value())
              .toList();
    }
    List<Form> forms = new ArrayList<>();
    for (String signs : choices) {
      Outputs outputs = lookup.find(signs);
      capped |= outputs.capped();
      outputs.texts().forEach(word -> forms.add(new Form(word, morphemes(signs))));
    }
    return new Found<>(forms, capped);
  }

  public void write(ModelOutput out) {
    out.writeList(
        morphemes,
        one -> {
          out.writeCount(one.entry().number());
          one.features().write(out);
        });
    symbols.write(out);
    analysis.write(out);
    out.writeSection(transducer.get()::write);
  }

  public static CompiledMapping read(ModelInput in, TapeGrammar grammar) {
    List<Morpheme> morphemes =
        in.readList(
            () ->
                new Morpheme(
                    in.readReference(grammar.lexicon().entries), grammar.space().read(in)));
    Symbols symbols = Symbols.read(in);
    return new CompiledMapping(
        morphemes,
        symbols,
        LookupTable.read(in, symbols),
        in.readSection(section -> Transducer.read(section, symbols)));
  }
}
