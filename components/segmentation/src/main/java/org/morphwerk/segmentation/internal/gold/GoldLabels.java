package org.morphwerk.segmentation.internal.gold;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.core.MorphKind;
import org.morphwerk.support.text.NormalForm;

/** Reads the kind and the lexical form of a morph from a label of Morpho Challenge 2010. */
final class GoldLabels {
  private static final Pattern DERIVATION =
      Pattern.compile("\\+(D[VNA]-.*|(.*_)?(DER|SUF|NOUN|ADJ|ADV|CAU)(_.*)?)");
  private static final Pattern CLASSED = Pattern.compile("([^_]+)(?:_.*)?_([^_]+)");

  private GoldLabels() {}

  static GoldWord.Piece piece(String surface, String label, boolean lowerCase) {
    if (label.equals("~")) {
      return new GoldWord.Piece(surface, surface, MorphKind.LINKING);
    }
    if (label.startsWith("+")) {
      return new GoldWord.Piece(
          surface,
          surface,
          surface.startsWith("'")
              ? MorphKind.CLITIC
              : DERIVATION.matcher(label).matches()
                  ? MorphKind.DERIVATIONAL
                  : MorphKind.INFLECTIONAL);
    }
    Matcher classed = CLASSED.matcher(label);
    if (!classed.matches()) {
      return new GoldWord.Piece(
          surface, NormalForm.of(label, lowerCase).text(), KindInference.UNKNOWN);
    }
    return new GoldWord.Piece(
        surface,
        NormalForm.of(classed.group(1), lowerCase).text(),
        switch (classed.group(2)) {
          case "p", "PFX" -> MorphKind.PREFIX;
          case "s", "SFX" -> MorphKind.DERIVATIONAL;
          case "CLI" -> MorphKind.CLITIC;
          default -> MorphKind.ROOT;
        });
  }
}
