package org.morphwerk.twolevel.internal.compiler;

import java.io.File;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.fst.Transducer;
import org.morphwerk.fst.rules.ComposeIntersect;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.twolevel.internal.model.Grammar;
import org.morphwerk.twolevel.internal.model.Lexicon;
import org.morphwerk.twolevel.internal.model.Violations;
import org.morphwerk.twolevel.internal.syntax.LexcFile;
import org.morphwerk.twolevel.internal.syntax.LexcParser;
import org.morphwerk.twolevel.internal.syntax.SourceFile;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;
import org.morphwerk.twolevel.internal.syntax.TwolcParser;

/** The stages from lexc and twolc files to a transducer: parse, check, build, compose. */
public final class Compilation {
  /** Symbols that mark morph boundaries by custom, if they never reach the surface. */
  private static final List<String> USUAL_BOUNDARIES =
      List.of(">", "<", "+", "^", "#", "»", "«", "=", "|", "~");

  private static final int STAGES = 5;

  private final Symbols symbols = new Symbols();
  private final Labels labels = new Labels(symbols);
  private final ConflictResolution conflicts;
  private final Warnings warnings;
  private final Progress progress;

  /** The transducer from readings to words, and what it was made of. */
  public record Result(Transducer transducer, Grammar grammar) {}

  public Compilation(ConflictResolution conflicts, Warnings warnings, Progress progress) {
    this.conflicts = conflicts;
    this.warnings = warnings;
    this.progress = progress;
  }

  /**
   * Compiles. The rule files apply one after the other, and then the boundaries leave the surface.
   */
  public Result run(
      List<SourceFile> lexcSources, List<SourceFile> twolcSources, List<String> boundaries) {
    progress.update("reading", 0, STAGES);
    ErrorCollector errors = new ErrorCollector();
    LexcFile lexc = LexcParser.parse(lexcSources, errors);
    List<TwolcFile> twolcs =
        twolcSources.stream().map(source -> TwolcParser.parse(source, errors)).toList();
    errors.throwIfAny();
    List<RuleAlphabet> alphabets =
        twolcs.stream().map(file -> new RuleAlphabet(file, symbols, warnings)).toList();

    progress.update("building the lexicon", 1, STAGES);
    LexiconChecks checks = new LexiconChecks(lexc, warnings);
    checks.continuations();
    LexiconBuilder builder = new LexiconBuilder(lexc, labels);
    Transducer lexicon = builder.build();
    checks.symbols(
        builder.entries(), labels, alphabets.isEmpty() ? Set.of() : alphabets.get(0).longSymbols());
    if (lexicon.automaton().arcs() == 0) {
      throw lexc.root()
          .spot()
          .place()
          .error("the lexicon has no words: no path from " + lexc.root().name() + " reaches #");
    }

    List<Grammar.Stage> stages = new ArrayList<>();
    Transducer result = lexicon.deleteLower(symbols::isMarker);
    for (int i = 0; i < twolcs.size(); i++) {
      progress.update("compiling the rules", 2, STAGES);
      RuleSet rules = RuleSet.compile(twolcs.get(i), alphabets.get(i), conflicts, warnings);
      stages.add(new Grammar.Stage(twolcSources.get(i), rules.alphabet().pairs(), rules.merged()));
      progress.update("applying the rules", 3, STAGES);
      ComposeIntersect composed =
          compose(i == 0 ? lexicon : minimal(result, lexc), stages.get(i), rules);
      if (i == 0) {
        new KilledEntries(lexicon)
            .report(
                builder.entries(),
                composed,
                new Violations(symbols, List.of(rules), new BitSet())::whyNoSurface,
                warnings);
      }
      result = composed.result();
    }

    progress.update("minimising", 4, STAGES);
    BitSet deleted = deleted(boundaries);
    result = minimal(result.deleteLower(deleted::get), lexc);
    BitSet surface = result.symbolsOn(false);
    checks.leaks(builder.entries(), labels, unknownToRules(surface, stages));
    Map<String, String> places = new TreeMap<>();
    lexc.lexicons()
        .values()
        .forEach(
            one ->
                places.put(
                    one.name(),
                    new File(one.spot().file().name()).getName() + ":" + one.spot().line()));
    return new Result(
        result,
        new Grammar(
            new Lexicon(lexicon, places),
            stages,
            conflicts,
            deleted,
            morphBoundaries(deleted, lexicon, surface)));
  }

  private BitSet unknownToRules(BitSet surface, List<Grammar.Stage> stages) {
    BitSet unknown = new BitSet();
    surface.stream()
        .filter(
            symbol ->
                !stages.isEmpty()
                    && symbols.isMultiCharacter(symbol)
                    && stages.stream().noneMatch(stage -> stage.pairs().knows(symbol)))
        .forEach(unknown::set);
    return unknown;
  }

  private BitSet morphBoundaries(BitSet deleted, Transducer lexicon, BitSet surface) {
    BitSet boundaries = (BitSet) deleted.clone();
    USUAL_BOUNDARIES.stream()
        .mapToInt(symbols::find)
        .filter(symbol -> symbol >= 0)
        .forEach(boundaries::set);
    boundaries.and(lexicon.symbolsOn(false));
    boundaries.andNot(surface);
    return boundaries;
  }

  private BitSet deleted(List<String> boundaries) {
    BitSet deleted = new BitSet();
    for (String boundary : boundaries) {
      // Users copy the symbol from their grammar, escape and all.
      int symbol =
          symbols.find(boundary) >= 0
              ? symbols.find(boundary)
              : symbols.find(boundary.replaceAll("%(.)", "$1"));
      if (symbol >= Symbols.FIRST) {
        deleted.set(symbol);
      } else {
        warnings.add(
            SourceLocation.NOWHERE.warning(
                "the boundary '" + boundary + "' is no symbol of this grammar"));
      }
    }
    return deleted;
  }

  private static ComposeIntersect compose(Transducer source, Grammar.Stage stage, RuleSet rules) {
    try {
      return new ComposeIntersect(source, stage.pairs(), stage.automata());
    } catch (TooManyStates e) {
      Optional<Constraint> largest =
          rules.constraints().stream()
              .max(Comparator.comparingInt(constraint -> constraint.automaton().states()));
      throw largest
          .map(
              one ->
                  e.at(
                      one.rules().get(0).spot().place(),
                      "the lexicon with the rules, of which "
                          + one.rules().get(0).title()
                          + " is the largest,"))
          .orElseGet(
              () -> e.at(SourceLocation.of(stage.source().name()), "the lexicon with these rules"));
    }
  }

  private static Transducer minimal(Transducer transducer, LexcFile lexc) {
    try {
      return transducer.minimalOfTrimmed();
    } catch (TooManyStates e) {
      throw e.at(lexc.root().spot().place(), "the whole grammar");
    }
  }
}
