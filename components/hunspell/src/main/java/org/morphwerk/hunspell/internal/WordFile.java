package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;

/** Reads a word file. */
final class WordFile {
  private final RawText text;
  private final AffixFile affixes;
  private final Directives options;
  private final Conversion ignore;
  private final Casing casing;
  private final Map<String, List<WordTable.Entry>> entries = new LinkedHashMap<>(1 << 16);
  private final List<WordTable.Entry> hidden = new ArrayList<>();

  private WordFile(RawText text, AffixFile affixes) {
    this.text = text;
    this.affixes = affixes;
    options = new Directives(affixes.directives);
    ignore = Conversion.ignoring(options);
    casing = new Casing(options);
  }

  /** Returns the words. Their misspellings are added to the replacements of the affix file. */
  static WordTable read(RawText text, AffixFile affixes) {
    WordFile file = new WordFile(text, affixes);
    boolean first = true;
    for (String line = text.next(); line != null; line = text.next()) {
      List<String> count = first ? RawText.fields(line) : List.of();
      first &= count.isEmpty();
      if (count.isEmpty() || !count.get(0).chars().allMatch(FlagParser::isDigit)) {
        file.readLine(line);
      }
    }
    if (file.entries.isEmpty()) {
      throw SourceLocation.of(text.place().source()).error("the dictionary has no words");
    }
    for (WordTable.Entry entry : file.hidden) {
      file.entries.putIfAbsent(entry.word(), List.of(entry));
    }
    return WordTable.of(file.entries);
  }

  /** Returns where the fields start: at a tab, or at a space before a name such as po:. */
  private static int fieldsStart(String line) {
    for (int i = 0; i < line.length(); i++) {
      char letter = line.charAt(i);
      if (letter == '\t'
          || (letter == ' ' && line.startsWith(":", i + 3) && line.charAt(i + 1) != ' ')) {
        return i;
      }
    }
    return line.length();
  }

  private void readLine(String line) {
    int end = fieldsStart(line);
    String head = line.substring(0, end).trim();
    if (head.isEmpty()) {
      return;
    }
    int slash = head.indexOf('/', 1);
    while (slash > 0 && head.charAt(slash - 1) == '\\') {
      slash = head.indexOf('/', slash + 1);
    }
    int space = slash < 0 ? -1 : head.indexOf(' ', slash);
    String word =
        ignore.apply(text.decode(slash < 0 ? head : head.substring(0, slash)).replace("\\/", "/"));
    Flags flags =
        affixes.codes.flags(
            slash < 0 ? "" : head.substring(slash + 1, space < 0 ? head.length() : space), text);
    MorphFields fields = affixes.codes.fields(line.substring(end).trim(), text);
    if (word.length() > Limit.WORD_LENGTH.value()) {
      throw text.place().error(Limit.WORD_LENGTH.exceeded("the length of this word"));
    }
    if (!word.isEmpty()) {
      add(word, flags, fields);
    }
  }

  private void add(String word, Flags flags, MorphFields fields) {
    String held = options.held(word);
    entries
        .computeIfAbsent(held, key -> new ArrayList<>(1))
        .add(new WordTable.Entry(held, flags, fields));
    Casing.Shape shape = Casing.shape(word);
    if ((shape == Casing.Shape.MIXED || (shape == Casing.Shape.UPPER && !flags.isEmpty()))
        && !flags.has(options.forbidden)) {
      hidden.add(
          new WordTable.Entry(
              options.held(casing.title(casing.lower(word))),
              flags.with(Flags.HIDDEN),
              new MorphFields(fields.text + (word.contains(" ") ? "" : " st:" + word))));
    }
    if (options.has("CHECKCOMPOUNDREP") && fields.text.contains("ph:")) {
      fields.values("ph").forEach(wrong -> addMisspelling(wrong, word));
    }
  }

  /** Reads ph:wrong, ph:wrong->right, or ph:wrong*, which leaves off the last letter of both. */
  private void addMisspelling(String field, String word) {
    int arrow = field.indexOf("->");
    String wrong = arrow > 0 ? field.substring(0, arrow) : field;
    String right = arrow > 0 ? field.substring(arrow + 2) : word;
    if (wrong.endsWith("*") && wrong.length() > 2 && right.length() > 1) {
      wrong = wrong.substring(0, wrong.length() - 2);
      right = right.substring(0, right.length() - 1);
    }
    List<List<String>> table = affixes.directives.computeIfAbsent("REP", key -> new ArrayList<>());
    table.add(List.of(wrong, right));
    if (!wrong.isEmpty()
        && Casing.shape(right) == Casing.Shape.TITLE
        && Casing.shape(wrong) == Casing.Shape.LOWER) {
      table.add(List.of(casing.title(wrong), right));
      if (options.language.equals("hu") || options.language.equals("de")) {
        table.add(List.of(wrong, casing.lower(right)));
      }
    }
  }
}
