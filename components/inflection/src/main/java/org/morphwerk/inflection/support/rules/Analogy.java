package org.morphwerk.inflection.support.rules;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.Letters;

/** Derives the irregular forms of a new word from those of a known word, by analogy. */
final class Analogy {
  private Analogy() {}

  /**
   * Returns a word with the features of a model, and with irregular forms that differ from its
   * lemma as the model's do from the model's lemma.
   */
  static Lexeme of(String lemma, Lexeme model, SourceLocation place) {
    Map<String, List<String>> irregular = new TreeMap<>();
    model
        .irregular()
        .forEach(
            (name, forms) ->
                irregular.put(
                    name,
                    forms.stream().map(form -> carry(form, model.lemma(), lemma, place)).toList()));
    return new Lexeme(lemma, model.pos(), model.features(), irregular, List.of(), model.count());
  }

  private static String carry(String marked, String model, String lemma, SourceLocation place) {
    if (marked.equals(Lexeme.REGULAR) || marked.equals(Lexeme.NONE)) {
      return marked;
    }
    MarkedForm form = MarkedForm.parse(marked, 0);
    String stem = form.text().substring(form.stemBegin(), form.stemEnd());
    int shared = Letters.sharedStart(stem, model);
    String dropped = model.substring(shared);
    String added = stem.substring(shared);
    if (dropped.isEmpty() && added.length() == 1 && model.endsWith(added)) {
      // The model doubles its last letter, whichever that is.
      added = lemma.substring(lemma.length() - 1);
    }
    int kept = lemma.length() - dropped.length();
    if (!lemma.regionMatches(true, kept, dropped, 0, dropped.length())) {
      throw place.error(
          "'"
              + lemma
              + "' cannot inflect like '"
              + model
              + "', whose form '"
              + form.text()
              + "' changes the end '"
              + dropped
              + "'; choose a word that ends alike, or give the forms");
    }
    if (kept > 0 && shared == 0 && !added.isEmpty()) {
      // A model that was a word by itself is now the end of one: Apfel, Bratapfel.
      added =
          Character.isLowerCase(lemma.charAt(kept))
              ? Character.toLowerCase(added.charAt(0)) + added.substring(1)
              : added;
    }
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < form.stemBegin(); at++) {
      result
          .append(escaped(form.text().substring(at, at + 1)))
          .append(form.owners().charAt(at) != form.owners().charAt(at + 1) ? "<" : "");
    }
    result.append(escaped(lemma.substring(0, kept) + added));
    for (int at = Math.max(1, form.stemEnd()); at < form.text().length(); at++) {
      result
          .append(form.owners().charAt(at) != form.owners().charAt(at - 1) ? ">" : "")
          .append(escaped(form.text().substring(at, at + 1)));
    }
    return result.toString();
  }

  private static String escaped(String text) {
    return text.replaceAll("[<>\\\\]", "\\\\$0");
  }
}
