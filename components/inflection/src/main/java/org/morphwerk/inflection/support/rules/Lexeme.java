package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;

/**
 * A word of the lexicon, in one part of speech.
 *
 * @param irregular by the name of a form, what stands in place of the result of its clauses, with
 *     affixes marked. Under {@link #ONLY_FORM} stand the forms of a word that is not inflected
 * @param morphs of the lemma; none if it is a plain root
 * @param count how often it occurs in a million words
 */
public record Lexeme(
    String lemma,
    String pos,
    FeatureSet features,
    Map<String, List<String>> irregular,
    List<Morph> morphs,
    double count) {
  /** Among irregular forms, stands for those that the clauses give. */
  static final String REGULAR = "*";

  /** Says that there is no form. */
  static final String NONE = "-";

  static final String ONLY_FORM = "form";

  private static final double WORDS = 1e6;

  /** Returns the log of its frequency, in steps of a quarter, so that many words share a value. */
  public double score() {
    return Math.rint(4 * StrictMath.log(Math.min(1, count / WORDS))) / 4;
  }

  /** Returns what two words share if the one that is added later replaces the other. */
  public String key() {
    return key(lemma, pos);
  }

  public static String key(String lemma, String pos) {
    return lemma + "+" + pos;
  }

  /**
   * Returns the keys of the words that some new ones replace. One that is just a spelling replaces
   * none.
   */
  public static Set<String> replacedBy(List<Lexeme> words) {
    return words.stream()
        .filter(word -> !word.irregular.containsKey(ONLY_FORM))
        .map(Lexeme::key)
        .collect(Collectors.toSet());
  }

  /** Returns its irregular forms and stems, without their marks. */
  public List<String> irregularTexts() {
    List<String> texts = new ArrayList<>();
    for (List<String> forms : irregular.values()) {
      for (String form : forms) {
        texts.add(MarkedForm.parse(form, 0).text());
      }
    }
    return texts;
  }

  /** Returns all but its lemma and morphs as text, with the count rounded, for a model file. */
  public List<String> template() {
    List<String> fields = new ArrayList<>(List.of(features.toString(), Double.toString(score())));
    new TreeMap<>(irregular)
        .forEach((name, forms) -> forms.forEach(form -> fields.add(name + ":" + form)));
    return fields;
  }

  /** Reads a {@link #template}, or returns null if it is none. */
  public static @Nullable Lexeme of(String lemma, List<String> template, FeatureSpace space) {
    try {
      FeatureSet features = space.parse(template.get(0));
      Map<String, List<String>> irregular = new HashMap<>();
      for (String field : template.subList(2, template.size())) {
        int colon = field.indexOf(':');
        irregular
            .computeIfAbsent(field.substring(0, colon), name -> new ArrayList<>())
            .add(field.substring(colon + 1));
      }
      return features == null
          ? null
          : new Lexeme(
              lemma,
              features.values(Declarations.POS).get(0),
              features,
              irregular,
              List.of(),
              WORDS * StrictMath.exp(Double.parseDouble(template.get(1))));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return null;
    }
  }

  /** Returns a word that is like this one in all but its lemma and morphs. */
  public Lexeme as(String otherLemma, List<Morph> itsMorphs) {
    return new Lexeme(otherLemma, pos, features, irregular, itsMorphs, count);
  }
}
