package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Numbering;

/** The contents of an affix file and a word file, indexed for look-up. Immutable. */
final class Dictionary {
  private static final int VERSION = 1;

  final Directives options;
  final List<AffixRule> affixes;
  final WordTable words;
  final AffixIndex prefixes;
  final AffixIndex suffixes;

  /** The suffixes that another may follow, and those that may stand inside a compound. */
  final AffixIndex innerSuffixes;

  final AffixIndex linkingSuffixes;

  /** No stem that stripping makes is more than this longer than its word. */
  final int growth;

  /** No word that is not a compound is longer. */
  final int longestForm;

  private Dictionary(Directives options, List<AffixRule> affixes, WordTable words) {
    this.options = options;
    this.affixes = affixes;
    this.words = words;
    List<AffixRule> before = new ArrayList<>();
    List<AffixRule> after = new ArrayList<>();
    Set<Flags> passed = new HashSet<>();
    int longestStrip = 0;
    int longestAffix = 0;
    for (AffixRule affix : affixes) {
      (affix.suffix() ? after : before).add(affix);
      passed.add(affix.suffix() ? affix.next() : Flags.NONE);
      longestStrip = Math.max(longestStrip, affix.strip().length());
      longestAffix = Math.max(longestAffix, affix.text().length());
    }
    BitSet passedOn = new BitSet();
    passed.forEach(
        flags ->
            flags.stream().filter(flag -> flag < Character.MAX_CODE_POINT).forEach(passedOn::set));
    prefixes = new AffixIndex(before, passedOn);
    suffixes = new AffixIndex(after, passedOn);
    innerSuffixes = index(after, affix -> !affix.next().isEmpty(), passedOn);
    linkingSuffixes = index(after, affix -> affix.next().has(options.compoundPermit), passedOn);
    growth = 3 * longestStrip;
    longestForm =
        3 * longestAffix
            + IntStream.range(0, words.spellings().size())
                .map(words.spellings()::length)
                .max()
                .orElse(0);
  }

  private static AffixIndex index(
      List<AffixRule> suffixes, Predicate<AffixRule> test, BitSet passedOn) {
    return new AffixIndex(suffixes.stream().filter(test).toList(), passedOn);
  }

  static Dictionary parse(RawText affixText, RawText wordText, Consumer<Diagnostic> warnings) {
    AffixFile file = new AffixFile(affixText, warnings);
    WordTable words = WordFile.read(wordText, file);
    Directives options = new Directives(file.directives);
    return new Dictionary(options, file.affixes(options, Conversion.ignoring(options)), words);
  }

  void write(ModelOutput out) {
    out.writeInt(VERSION);
    options.write(out);
    words.write(out);
    Numbering<String> texts = new Numbering<>();
    Numbering<Flags> flagSets = new Numbering<>();
    List<int[]> rows = new ArrayList<>();
    for (AffixRule affix : affixes) {
      rows.add(
          new int[] {
            (affix.suffix() ? 2 : 0) + (affix.crosses() ? 1 : 0),
            affix.flag(),
            texts.of(affix.strip()),
            texts.of(affix.text()),
            texts.of(affix.condition().text),
            flagSets.of(affix.next()),
            texts.of(affix.fields().text)
          });
    }
    out.writeStrings(texts.values());
    out.writeList(flagSets.values(), flags -> flags.write(out));
    out.writeList(rows, row -> Arrays.stream(row).forEach(out::writeCount));
  }

  static Dictionary read(ModelInput in) {
    in.readVersion(VERSION);
    Directives options = Directives.read(in);
    WordTable words = WordTable.read(in);
    List<String> texts = in.readStrings();
    List<Flags> flagSets = in.readList(() -> Flags.read(in));
    Map<String, Condition> conditions = new HashMap<>();
    List<AffixRule> affixes = new ArrayList<>();
    for (int left = in.readSize(7); left > 0; left--) {
      int sort = in.readIndex(4);
      affixes.add(
          new AffixRule(
              sort >= 2,
              in.readIndex(Integer.MAX_VALUE),
              sort % 2 == 1,
              in.readReference(texts),
              in.readReference(texts),
              conditions.computeIfAbsent(
                  in.readReference(texts), text -> new Condition(text, options.mirrored)),
              in.readReference(flagSets),
              new MorphFields(in.readReference(texts))));
    }
    return new Dictionary(options, affixes, words);
  }
}
