package org.example.suffixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;

/** Analyses a word as a stem, alone or with one suffix of the same part of speech. Immutable. */
public final class SuffixAnalyzer implements Analyzer {
  private final Map<String, List<SuffixEntry>> byForm;

  SuffixAnalyzer(List<SuffixEntry> entries) {
    byForm = entries.stream().collect(Collectors.groupingBy(SuffixEntry::form));
  }

  @Override
  public List<Reading> analyze(String word) {
    List<Reading> readings = new ArrayList<>();
    for (int cut = word.length(); cut > 0; cut--) {
      for (SuffixEntry stem : byForm.getOrDefault(word.substring(0, cut), List.of())) {
        if (!stem.isSuffix()) {
          addReadings(word, stem, readings);
        }
      }
    }
    return readings;
  }

  private void addReadings(String word, SuffixEntry stem, List<Reading> readings) {
    int cut = stem.form().length();
    Morph root = Morph.of(word, 0, cut, stem.form(), MorphKind.ROOT);
    if (cut == word.length()) {
      readings.add(Reading.of(stem.form(), stem.pos(), stem.features(), List.of(root), 0, false));
      return;
    }
    String rest = word.substring(cut);
    List<Morph> morphs =
        List.of(root, Morph.of(word, cut, word.length(), rest, MorphKind.INFLECTIONAL));
    for (SuffixEntry suffix : byForm.getOrDefault("-" + rest, List.of())) {
      if (suffix.pos().equals(stem.pos())) {
        readings.add(Reading.of(stem.form(), stem.pos(), suffix.features(), morphs, 0, false));
      }
    }
  }
}
