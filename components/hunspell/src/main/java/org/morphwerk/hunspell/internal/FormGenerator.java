package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;

/**
 * Generates candidate forms for a reading by adding the affixes that it names to its lemma's
 * entries.
 */
final class FormGenerator {
  private final Dictionary dictionary;
  private final ReadingBuilder readings;
  private final Map<Integer, List<AffixRule>> byFlag;

  /** The entries that name another word as their stem. */
  private final Map<String, List<WordTable.Entry>> byStem = new HashMap<>();

  FormGenerator(Dictionary dictionary, ReadingBuilder readings) {
    this.dictionary = dictionary;
    this.readings = readings;
    byFlag = dictionary.affixes.stream().collect(Collectors.groupingBy(AffixRule::flag));
    for (int spelling = 0; spelling < dictionary.words.spellings().size(); spelling++) {
      for (WordTable.Entry entry : dictionary.words.entries(spelling)) {
        if (entry.fields().text.contains("st:") && !entry.flags().has(Flags.HIDDEN)) {
          byStem.computeIfAbsent(entry.stem(), key -> new ArrayList<>()).add(entry);
        }
      }
    }
  }

  /** Returns candidates, which the caller must check by analysing them. */
  Set<String> candidates(String notation, String lemma, List<WordParser.Parse> parses) {
    Set<String> forms = new LinkedHashSet<>(List.of(lemma));
    List<String> labels = List.of(notation.split("\\+", -1));
    Predicate<AffixRule> named =
        affix -> {
          AffixRule written =
              dictionary.options.mirrored ? affix.mirrored(affix.condition()) : affix;
          return labels.containsAll(readings.labels(written, false))
              || (!written.suffix() && lemma.contains(written.text()));
        };
    // Making a form counts as ten steps.
    AtomicInteger steps = new AtomicInteger();
    Map<String, String> stems = new LinkedHashMap<>(Map.of(lemma, ""));
    parses.forEach(parse -> stems.put(parse.last().root().stem(), ReadingBuilder.head(parse)));
    stems.forEach(
        (stem, head) -> {
          List<WordTable.Entry> entries =
              new ArrayList<>(dictionary.words.entries(dictionary.options.held(stem)));
          entries.addAll(byStem.getOrDefault(stem, List.of()));
          for (WordTable.Entry entry : entries) {
            expand(
                entry.word(),
                entry.flags(),
                named,
                0,
                0,
                form -> {
                  if (steps.incrementAndGet() > Limit.LOOKUP_STEPS.value() / 10) {
                    throw SourceLocation.NOWHERE.error(
                        Limit.LOOKUP_STEPS.exceeded(
                            "the number of steps to the forms of '" + lemma + "'"));
                  }
                  forms.add(readings.written(head + dictionary.options.held(form)));
                });
          }
        });
    return forms;
  }

  private void expand(
      String text,
      Flags flags,
      Predicate<AffixRule> named,
      int prefixes,
      int suffixes,
      Consumer<String> found) {
    found.accept(text);
    flags.stream()
        .distinct()
        .boxed()
        .flatMap(flag -> byFlag.getOrDefault(flag, List.of()).stream())
        .filter(affix -> affix.suffix() ? suffixes < 2 : prefixes < 1)
        .forEach(
            affix -> {
              String longer = named.test(affix) ? affix.apply(text) : null;
              if (longer != null) {
                Flags both =
                    new Flags(IntStream.concat(flags.stream(), affix.next().stream()).toArray());
                int more = affix.suffix() ? 1 : 0;
                expand(longer, both, named, prefixes + 1 - more, suffixes + more, found);
              }
            });
  }
}
