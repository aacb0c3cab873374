package org.morphwerk.phrases.internal.written;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Word;
import org.morphwerk.fst.Paths;
import org.morphwerk.support.text.Columns;

/** Explains which patterns gave a sentence its phrases, and which features clashed. */
final class ParseExplanation {
  /** The most nodes through which a match is followed in search of a clash. */
  private static final int LONGEST = 30;

  private final PhraseGrammar grammar;
  private final List<Word> sentence;
  private final List<List<String>> rows = new ArrayList<>();
  private final Set<String> clashes = new LinkedHashSet<>();

  ParseExplanation(PhraseGrammar grammar, List<Word> sentence) {
    this.grammar = grammar;
    this.sentence = sentence;
  }

  String text() {
    List<ParseNode> row = grammar.words(sentence);
    for (PatternLevel level : grammar.levels()) {
      List<ParseNode> tiled = grammar.tiling(level, row).run();
      Set<ParseNode> old = Collections.newSetFromMap(new IdentityHashMap<>());
      old.addAll(row);
      List<ParseNode> made = tiled.stream().filter(node -> !old.contains(node)).toList();
      for (int begin = 0; begin < row.size(); begin++) {
        findClashes(level, row, begin, made);
      }
      row = tiled;
    }
    row.forEach(node -> describe(node, node.options().get(0), "", false));
    return Columns.align(rows, "", column -> false)
        + (clashes.isEmpty()
            ? ""
            : clashes.stream().collect(Collectors.joining("\n  ", "Clashes:\n  ", "\n")));
  }

  private String words(int begin, int end) {
    return sentence.subList(begin, end).stream().map(Word::form).collect(Collectors.joining(" "));
  }

  private void describe(ParseNode node, Alternative option, String indent, boolean head) {
    Alternative.Match match = option.match();
    String mark = head ? " (head)" : "";
    if (match == null) {
      List<Reading> readings = sentence.get(node.begin()).analysis().readings();
      rows.add(
          List.of(
              indent + words(node.begin(), node.end()) + mark,
              option.reading() >= 0
                  ? readings.get(option.reading()).notation()
                  : option.category().isEmpty() ? "+?" : option.category() + ", by its tag",
              option.reading() >= 0 && readings.size() > 1
                  ? "reading " + (option.reading() + 1) + " of " + readings.size()
                  : ""));
      return;
    }
    rows.add(
        List.of(
            indent + match.pattern().symbol() + mark,
            option.features().shown().toString(),
            name(match.pattern())));
    Deque<ChartItem> steps = match.steps();
    steps.forEach(
        step ->
            describe(
                requireNonNull(step.node()),
                requireNonNull(step.option()),
                indent + "  ",
                steps.size() > 1 && match.isHead(step)));
  }

  private static String name(PhrasePattern pattern) {
    return (pattern.name().equals(pattern.where()) ? "" : pattern.name() + ", ") + pattern.where();
  }

  /**
   * Records where a feature clash ends all matches through an element, except inside the phrases
   * that were made.
   */
  private void findClashes(
      PatternLevel level, List<ParseNode> row, int begin, List<ParseNode> made) {
    LevelParser tiling = grammar.tiling(level, row);
    tiling.start(begin);
    for (int at = begin;
        at < Math.min(row.size(), begin + LONGEST) && !tiling.active().isEmpty();
        at++) {
      Map<Integer, String> reasons = new LinkedHashMap<>();
      tiling.advance(
          at,
          (item, arc, reason) ->
              reasons.merge(level.automaton().target(arc), reason, ParseExplanation::nearer));
      tiling.active().forEach(item -> reasons.remove(item.state()));
      int from = row.get(begin).begin();
      int to = row.get(at).end();
      if (made.stream().noneMatch(phrase -> phrase.begin() <= from && phrase.end() >= to)) {
        ParseNode last = row.get(at);
        reasons.forEach(
            (state, reason) ->
                Paths.shortest(level.automaton(), state, level.automaton()::accepts)
                    .ifPresent(
                        labels -> {
                          PhrasePattern pattern = level.pattern(labels[labels.length - 1]);
                          clashes.add(
                              "'"
                                  + words(from, to)
                                  + "' is no "
                                  + pattern.symbol()
                                  + " ("
                                  + name(pattern)
                                  + "): at '"
                                  + words(last.begin(), last.end())
                                  + "', "
                                  + reason);
                        }));
      }
    }
  }

  /** Of the clashes of two readings, returns the one in fewer features. */
  private static String nearer(String first, String second) {
    return second.chars().filter(c -> c == ';').count()
            < first.chars().filter(c -> c == ';').count()
        ? second
        : first;
  }
}
