package org.morphwerk.support.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;

/** Maps the offsets of morphs from the spelling that was looked up to the word as it was given. */
public final class Respelling {

  private Respelling() {}

  /** Returns a reading with its morphs moved. */
  public static Reading move(Reading reading, String lookedUp, String word) {
    return reading.toBuilder().lazyMorphs(() -> move(reading.morphs(), lookedUp, word)).build();
  }

  /** Moves the spans. The two spellings have the same letters, in any case and normal form. */
  public static List<Morph> move(List<Morph> morphs, String lookedUp, String word) {
    if (lookedUp.equals(word)) {
      return morphs;
    }
    IntUnaryOperator moved =
        Letters.isAscii(lookedUp) && Letters.isAscii(word) && lookedUp.length() == word.length()
            ? IntUnaryOperator.identity()
            : offsets(lookedUp, word);
    Morph[] result = new Morph[morphs.size()];
    for (int i = 0; i < result.length; i++) {
      Morph morph = morphs.get(i);
      Span[] spans = new Span[morph.spans().size()];
      String surface = "";
      for (int k = 0; k < spans.length; k++) {
        Span span = morph.spans().get(k);
        spans[k] = new Span(moved.applyAsInt(span.begin()), moved.applyAsInt(span.end()));
        String piece = word.substring(spans[k].begin(), spans[k].end());
        surface = k == 0 ? piece : surface + piece;
      }
      result[i] =
          new Morph(surface, morph.lexicalForm(), morph.kind(), List.of(spans), morph.tags());
    }
    return List.of(result);
  }

  private static IntUnaryOperator offsets(String lookedUp, String word) {
    int[] from = letterEnds(lookedUp);
    int[] to = letterEnds(word);
    return offset -> {
      int found = Arrays.binarySearch(from, offset);
      return offset == lookedUp.length()
          ? word.length()
          : to[Math.min(found < 0 ? -found - 1 : found, to.length - 1)];
    };
  }

  private static int[] letterEnds(String text) {
    return IntStream.concat(
            IntStream.of(0), Letters.WHOLE.matcher(text).results().mapToInt(letter -> letter.end()))
        .toArray();
  }
}
