package org.morphwerk.inflection.internal;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.internal.features.Declarations;
import org.morphwerk.core.internal.text.NormalForm;
import org.morphwerk.core.internal.text.Spaces;

/** A reading as text: {@code lemma+UPOS}, or {@code lemma+UPOS+FEATS}. */
record Notation(String lemma, String pos, Features features) {
  /** Reads from the right, since a lemma may have a plus. Returns null for any other text. */
  static @Nullable Notation parse(String text) {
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

  @Override
  public String toString() {
    return lemma + "+" + pos + (features.isEmpty() ? "" : "+" + features);
  }
}
