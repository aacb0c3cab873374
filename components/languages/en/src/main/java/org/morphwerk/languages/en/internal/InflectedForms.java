package org.morphwerk.languages.en.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The inflected forms of a WordNet entry. Only the plain cases need rules, because WordNet lists
 * the rest, doubled consonants included.
 */
final class InflectedForms {
  private static final Pattern SIBILANT = Pattern.compile(".*([sxz]|[cs]h)");
  private static final Pattern CONSONANT_Y = Pattern.compile(".*[^aeiou]y");
  private static final Pattern ONE_SYLLABLE = Pattern.compile("[^aeiouy]*[aeiouy]+[^aeiouy]*e?");

  private InflectedForms() {}

  static List<String> of(WordNet.Entry entry) {
    String lemma = entry.lemma();
    List<String> irregular = entry.irregular();
    List<String> forms = new ArrayList<>(irregular);
    // The shortest lemmas are mostly letters and abbreviations.
    if (lemma.length() < 3 && entry.wordClass() != WordNet.WordClass.VERB) {
      return forms;
    }
    switch (entry.wordClass()) {
      case NOUN -> {
        if (irregular.isEmpty() && !lemma.matches(".*[^sui]s")) {
          forms.add(withS(lemma));
        }
      }
      case VERB -> {
        if (irregular.stream().noneMatch(form -> form.endsWith("s"))) {
          forms.add(lemma.matches(".*[dgh]o") ? lemma + "es" : withS(lemma));
        }
        if (irregular.stream().noneMatch(form -> form.endsWith("ing"))) {
          forms.add(
              lemma.matches(".+[^eoy]e")
                  ? lemma.substring(0, lemma.length() - 1) + "ing"
                  : lemma + "ing");
        }
        if (irregular.stream().allMatch(form -> form.endsWith("ing") || form.endsWith("s"))) {
          forms.add(withE(lemma) + "d");
        }
      }
      case ADJ -> {
        if (irregular.isEmpty() && ONE_SYLLABLE.matcher(lemma).matches()) {
          forms.addAll(List.of(withE(lemma) + "r", withE(lemma) + "st"));
        }
      }
      case ADV -> {}
    }
    return forms;
  }

  private static String withS(String lemma) {
    return SIBILANT.matcher(lemma).matches() || CONSONANT_Y.matcher(lemma).matches()
        ? withE(lemma) + "s"
        : lemma + "s";
  }

  private static String withE(String lemma) {
    if (CONSONANT_Y.matcher(lemma).matches()) {
      return lemma.substring(0, lemma.length() - 1) + "ie";
    }
    return lemma.endsWith("e") ? lemma : lemma + "e";
  }
}
