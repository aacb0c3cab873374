package org.morphwerk.support.segmentations;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Segmentation;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.text.Spaces;

/** Reads the analyses of a word from two cells: the word, and its morphs in any notation. */
final class AnalysisParser {
  private static final Pattern LABELLED = Pattern.compile("((?:\\\\:|[^:])*+):(.+)");

  private AnalysisParser() {}

  /** Returns analyses that need not spell the word, or null if one is empty. */
  static @Nullable List<Segmentation> unspelt(List<String> cells, boolean single) {
    List<Segmentation> found = spelt(cells);
    if (found == null) {
      found =
          single
              ? List.of(Segmentation.of(Spaces.split(cells.get(1))))
              : alternatives(cells.get(0), cells.get(1));
    }
    return found.stream().anyMatch(one -> one.morphemes().isEmpty()) ? null : found;
  }

  /** Returns the alternatives, or null unless each of them spells the word. */
  static @Nullable List<Segmentation> spelt(List<String> cells) {
    String word = String.join("", Spaces.split(cells.get(0)));
    Segmentation single = Segmentation.of(Spaces.split(cells.get(1)));
    if (single.word().equals(word)) {
      return List.of(single);
    }
    List<Segmentation> alternatives = alternatives(word, cells.get(1));
    return alternatives.stream().allMatch(one -> one.word().equals(word)) ? alternatives : null;
  }

  private static List<Segmentation> alternatives(String word, String analysis) {
    List<Segmentation> alternatives = new ArrayList<>();
    for (String text : analysis.split(word.contains(",") ? "(?<=\\S), " : ",", -1)) {
      Segmentation plain = Segmentation.of(Spaces.split(text));
      List<Matcher> morphs = plain.morphs().stream().map(LABELLED::matcher).toList();
      if (plain.word().equals(word) || !morphs.stream().allMatch(Matcher::matches)) {
        alternatives.add(plain);
      } else {
        alternatives.add(labelled(morphs));
      }
    }
    return alternatives;
  }

  private static Segmentation labelled(List<Matcher> morphs) {
    List<Matcher> written =
        morphs.stream().filter(morph -> !List.of("", "~").contains(morph.group(1))).toList();
    return new Segmentation(
        written.stream().map(morph -> morph.group(1).replace("\\:", ":")).toList(),
        morphs.stream().map(morph -> morph.group(2)).filter(label -> !label.equals("~")).toList(),
        written.stream().map(morph -> morph.group(2)).toList());
  }

  static void reportMisspelt(SourceLocation line, List<String> cells, ErrorCollector errors) {
    String word = cells.get(0);
    if (cells.get(1).isEmpty()) {
      errors.add(line, "'" + word + "' has no morphs; repeat a word that is not cut after the tab");
      return;
    }
    String letters = String.join("", Spaces.split(word));
    Segmentation wrong =
        alternatives(letters, cells.get(1)).stream()
            .filter(one -> !one.word().equals(letters))
            .findFirst()
            .orElseThrow();
    int column = line.excerpt().indexOf(cells.get(1), word.length()) + 1;
    errors.add(
        line.atColumn(column),
        "the morphs '" + wrong + "' spell '" + wrong.word() + "', not '" + word + "'");
  }
}
