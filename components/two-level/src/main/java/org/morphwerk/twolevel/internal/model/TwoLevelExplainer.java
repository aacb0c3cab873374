package org.morphwerk.twolevel.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.FlagDiacritics;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.text.Columns;
import org.morphwerk.twolevel.internal.compiler.PairText;
import org.morphwerk.twolevel.internal.compiler.RuleSet;
import org.morphwerk.twolevel.internal.syntax.LexcFile;

/** Explains how a two-level grammar gives a word a reading, or why it does not. */
final class TwoLevelExplainer {
  private static final int MOST_PATHS = 50;
  private static final int MOST_SHOWN = 12;

  private final Grammar grammar;
  private final Transducer lexicon;
  private final Symbols symbols;
  private final MorphFinder morphs;
  private final Lazy<Violations> violations;

  /** A path of the lexicon, and its closest alignment with the word. */
  private record Attempt(int[] path, Aligner.Alignment alignment) {}

  TwoLevelExplainer(Grammar grammar, MorphFinder morphs) {
    this.grammar = grammar;
    this.morphs = morphs;
    lexicon = grammar.lexicon().transducer();
    symbols = lexicon.symbols();
    violations =
        new Lazy<>(
            () ->
                new Violations(
                    symbols,
                    grammar.stages().stream()
                        .map(
                            stage ->
                                RuleSet.recompile(stage.source(), symbols, grammar.conflicts()))
                        .toList(),
                    grammar.deleted()));
  }

  /** Shows how a word has a reading. */
  String success(String word, String reading) {
    return morphs
        .derive(word, reading)
        .map(found -> route(found.path()) + table(found.alignment(), List.of()))
        .orElse("");
  }

  /** Says why a word does not have a reading. */
  String failure(String word, String reading) {
    Map<String, int[]> paths = new LinkedHashMap<>();
    LexiconSearch walk =
        morphs.walk(
            reading,
            path -> {
              paths.putIfAbsent(Lexicon.text(lexicon, path), path);
              return paths.size() == MOST_PATHS;
            });
    walk.run(false);
    if (paths.isEmpty()) {
      List<int[]> unflagged = new ArrayList<>();
      LexiconSearch again = morphs.walk(reading, unflagged::add).ignoringFlags();
      again.run(true);
      return unflagged.isEmpty() ? deadEnd(again, reading) : blocked(unflagged.get(0));
    }
    Attempt best = null;
    for (int[] path : paths.values()) {
      Optional<Aligner.Alignment> found =
          grammar.stages().isEmpty()
              ? Optional.empty()
              : violations.get().closest(morphs.lexical(path), word);
      if (found.isPresent() && (best == null || found.get().cost() < best.alignment().cost())) {
        best = new Attempt(path, found.get());
      }
    }
    if (best == null) {
      return "  The lexicon has this reading, but spells it too differently: "
          + some(paths.keySet())
          + "\n";
    }
    List<Violations.Violation> broken = violations.get().in(best.alignment());
    StringBuilder text =
        new StringBuilder(route(best.path())).append(table(best.alignment(), broken));
    for (int i = 0; i < broken.size(); i++) {
      text.append("  ").append(i + 1).append(". ").append(broken.get(i).message()).append('\n');
      broken.get(i).spots().stream()
          .limit(MOST_SHOWN)
          .forEach(
              spot ->
                  text.append("       ")
                      .append(spot)
                      .append(" | ")
                      .append(spot.place().excerpt().strip())
                      .append('\n'));
    }
    word.codePoints()
        .mapToObj(Character::toString)
        .filter(letter -> symbols.find(letter) < 0)
        .distinct()
        .forEach(
            letter ->
                text.append(
                    "  '"
                        + letter
                        + "', shown as ?, is no symbol of the grammar. Only the annotator tries a"
                        + " word in another case.\n"));
    return text.toString();
  }

  /** Names the flag that blocks a path, and the one that gave its feature the wrong value. */
  private String blocked(int[] path) {
    FlagDiacritics flags = new FlagDiacritics(symbols);
    int[] values = flags.unset();
    int[] setters = flags.unset();
    String name = "";
    for (int label : path) {
      name = Lexicon.entered(lexicon, label).orElse(name);
      int flag = lexicon.labels().lower(label);
      if (!symbols.isFlag(flag)) {
        continue;
      }
      int feature = flags.feature(flag);
      int value = flags.apply(flag, values[feature]);
      if (value == FlagDiacritics.BLOCKED) {
        return route(path)
            + "  The flag "
            + symbols.text(flag)
            + " in LEXICON "
            + name
            + " ("
            + grammar.lexicon().places().get(name)
            + ") blocks this path: "
            + (setters[feature] == 0
                ? "nothing before it sets its feature"
                : "it comes after " + symbols.text(setters[feature]))
            + ".\n";
      }
      setters[feature] = value == values[feature] ? setters[feature] : flag;
      values[feature] = value;
    }
    return route(path) + "  The lexicon has this reading, but the search for it was cut short.\n";
  }

  private List<String> lexicons(int[] path) {
    return Arrays.stream(path)
        .mapToObj(label -> Lexicon.entered(lexicon, label))
        .flatMap(Optional::stream)
        .toList();
  }

  private String route(int[] path) {
    return "  lexicons: " + String.join(" → ", lexicons(path)) + "\n";
  }

  private String table(Aligner.Alignment alignment, List<Violations.Violation> broken) {
    int levels = grammar.stages().size() + 1;
    List<List<String>> rows = new ArrayList<>();
    for (int level = 0; level <= levels; level++) {
      rows.add(
          new ArrayList<>(
              List.of(
                  level == 0
                      ? "lexical:"
                      : level == levels - 1 ? "surface:" : level == levels ? "" : "then:")));
    }
    for (int i = 0; i < alignment.columns().size(); i++) {
      int index = i;
      int[] column = alignment.columns().get(i).symbols();
      String marks =
          IntStream.range(0, broken.size())
              .filter(n -> broken.get(n).column() == index)
              .mapToObj(n -> "^" + (n + 1))
              .collect(Collectors.joining());
      if (symbols.isMarker(column[0])
          || symbols.isFlag(column[0])
          || (marks.isEmpty()
              && (column[0] == Symbols.EDGE
                  || Arrays.stream(column).allMatch(symbol -> symbol == Symbols.EPSILON)))) {
        continue;
      }
      for (int level = 0; level < levels; level++) {
        rows.get(level)
            .add(
                PairText.of(
                    symbols,
                    level > 0 && level == levels - 1 && grammar.deleted().get(column[level])
                        ? Symbols.EPSILON
                        : column[level]));
      }
      rows.get(levels).add(marks);
    }
    return Columns.align(broken.isEmpty() ? rows.subList(0, levels) : rows, "  ", column -> false);
  }

  private String deadEnd(LexiconSearch walk, String reading) {
    List<String> parts = morphs.split(reading);
    String matched = String.join("", parts.subList(0, walk.furthest()));
    String wanted =
        walk.furthest() == parts.size()
            ? "the end of the word"
            : "'" + parts.get(walk.furthest()) + "'";
    StringBuilder text =
        new StringBuilder(
            "  The lexicon has no such reading. "
                + (matched.isEmpty()
                    ? "No path starts with "
                    : "After '" + matched + "', no path goes on to ")
                + wanted
                + ".\n");
    Map<String, Set<String>> offers = new LinkedHashMap<>();
    Automaton automaton = lexicon.automaton();
    for (LexiconSearch.DeadEnd end : walk.deadEnds()) {
      List<String> route = lexicons(end.path());
      List<String> next = new ArrayList<>();
      for (int arc = automaton.firstArc(end.state());
          arc < automaton.firstArc(end.state() + 1);
          arc++) {
        int upper = lexicon.labels().upper(automaton.label(arc));
        if (symbols.isText(upper)) {
          next.add(PairText.of(symbols, upper));
        }
      }
      if (automaton.accepts(end.state())) {
        next.add("the end of the word");
      }
      List<String> open = route.stream().filter(name -> !name.equals(LexcFile.END)).toList();
      if (!next.isEmpty() && !open.isEmpty()) {
        offers
            .computeIfAbsent(open.get(open.size() - 1), name -> new LinkedHashSet<>())
            .addAll(next);
      }
    }
    offers.entrySet().stream()
        .limit(MOST_SHOWN)
        .forEach(
            offer ->
                text.append(
                    "  A path ends in LEXICON "
                        + offer.getKey()
                        + " ("
                        + grammar.lexicon().places().get(offer.getKey())
                        + "), which offers: "
                        + some(offer.getValue())
                        + "\n"));
    return text.toString();
  }

  static String some(Collection<String> items) {
    return items.stream().limit(MOST_SHOWN).collect(Collectors.joining(", "))
        + (items.size() > MOST_SHOWN ? " and " + (items.size() - MOST_SHOWN) + " more" : "");
  }
}
