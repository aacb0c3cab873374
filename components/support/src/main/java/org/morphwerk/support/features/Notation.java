package org.morphwerk.support.features;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Spaces;

/** A reading as text: {@code lemma+UPOS}, or {@code lemma+UPOS+FEATS}. */
public record Notation(String lemma, String pos, Features features) {
  /** Reads from the right, since a lemma may have a plus. Returns null for any other text. */
  public static @Nullable Notation parse(String text) {
    StringJoiner features = new StringJoiner("|");
    for (int end = text.length(), plus = text.lastIndexOf('+');
        plus > 0;
        end = plus, plus = text.lastIndexOf('+', end - 1)) {
      String part = Spaces.strip(text.substring(plus + 1, end));
      if (Declarations.PARTS_OF_SPEECH.contains(part)) {
        try {
          String lemma = NormalForm.text(Spaces.strip(text.substring(0, plus)));
          return lemma.isEmpty()
              ? null
              : new Notation(lemma, part, Features.parse(features.toString()));
        } catch (IllegalArgumentException e) {
          return null;
        }
      }
      if (!part.isEmpty() && !part.equals("_")) {
        features.add(part);
      }
    }
    return null;
  }

  /** Returns the lemma of a reading, or any other text as it is. */
  public static String lemmaOf(String text) {
    Notation reading = parse(text);
    return reading == null ? text : reading.lemma();
  }

  /** Says what keeps a text from being a reading with these features, or returns null. */
  public static @Nullable String fault(String text, FeatureSpace space) {
    Notation reading = parse(text);
    if (reading == null) {
      return "'" + text + "' is not a reading; write lemma+UPOS+FEATS, as in wolf+NOUN+Number=Plur";
    }
    for (String name : reading.features().names()) {
      for (String value : reading.features().values(name)) {
        String fault = space.undeclared(name, value);
        if (fault != null) {
          return fault;
        }
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return lemma + "+" + pos + (features.isEmpty() ? "" : "+" + features);
  }
}
