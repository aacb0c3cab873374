package org.morphwerk.rulelearning.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.WordPair;

/** Writes the entries as a lexc file: a line for each pair, and a lexicon for each affix. */
final class LexcText {
  private static final String EXCEPTIONS = "Exceptions";

  private final String boundary;
  private final Map<String, Set<String>> stems = new LinkedHashMap<>();
  private final Map<String, String> endings = new TreeMap<>();
  private final Set<String> root = new LinkedHashSet<>();
  private final Map<List<String>, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  private LexcText(SymbolEscapes spelling) {

    boundary = Character.toString(spelling.boundary());
  }

  static String of(List<GrammarEntry> entries, SymbolEscapes spelling) {
    LexcText file = new LexcText(spelling);
    entries.stream()
        .sorted(
            Comparator.comparing(GrammarEntry::listed)
                .thenComparing(entry -> entry.pair().source()))
        .forEach(file::add);
    StringBuilder text =
        new StringBuilder(
            "! A lexicon that was learned from word pairs. To add a word, copy the line of one"
                + " that\n"
                + "! takes the same affixes; the rules see to its spelling.\n");
    List<String> tags =
        entries.stream()
            .map(entry -> entry.pair().tags())
            .filter(one -> !one.isEmpty())
            .distinct()
            .sorted()
            .toList();
    if (!tags.isEmpty() && tags.stream().allMatch(spelling::canDeclare)) {
      text.append("\nMultichar_Symbols\n");
      tags.forEach(one -> text.append("  ").append(SymbolEscapes.form("+" + one)).append('\n'));
    }
    lexicon(text, "Root", file.root);
    file.stems.forEach((name, lines) -> lexicon(text, name, lines));
    file.endings.forEach((name, line) -> lexicon(text, name, List.of(line)));
    return text.toString();
  }

  private static void lexicon(StringBuilder text, String name, Collection<String> lines) {
    if (name.equals(EXCEPTIONS)) {
      text.append("\n! Forms that the rules do not explain, as they are written.");
    }
    text.append("\nLEXICON ").append(name).append('\n');
    lines.forEach(line -> text.append(line).append(" ;\n"));
  }

  private void add(GrammarEntry entry) {
    WordPair pair = entry.pair();
    LexicalForm morphs = entry.lexical();
    String prefix =
        morphs.prefixes().stream().map(one -> one + boundary).collect(Collectors.joining());
    String suffix =
        morphs.suffixes().stream().map(one -> boundary + one).collect(Collectors.joining());
    String home =
        entry.listed() ? EXCEPTIONS : prefix.isEmpty() ? "Stems" : name("After", "", prefix);
    root.add(prefix.isEmpty() ? home : sides("", prefix) + " " + home);
    String line;
    if (suffix.isEmpty()) {
      line = sides(pair.reading(), morphs.stem()) + " #";
    } else {
      String next = name("Suffix", pair.tags(), suffix);
      endings.put(next, sides(WordPair.reading("", pair.tags()), suffix) + " #");
      line = sides(pair.source(), morphs.stem()) + " " + next;
    }
    stems.computeIfAbsent(home, key -> new LinkedHashSet<>()).add(line);
  }

  private static String sides(String upper, String lower) {
    return upper.equals(lower)
        ? SymbolEscapes.form(upper)
        : (upper.isEmpty() ? "0" : SymbolEscapes.form(upper)) + ":" + SymbolEscapes.form(lower);
  }

  private String name(String kind, String tags, String affix) {
    return names.computeIfAbsent(
        List.of(kind, tags, affix),
        key -> {
          String plain =
              String.join("_", key).replaceAll("[^\\p{L}\\p{M}1-9]+", "_").replaceFirst("_$", "");
          String name = plain;
          for (int number = 2; !taken.add(name); number++) {
            name = plain + "_" + Integer.toString(number).replace('0', 'o');
          }
          return name;
        });
  }
}
