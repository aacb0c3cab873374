package org.morphwerk.core.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Span;

/** Carries morphs from the spelling that was looked up to the word as it was given. */
public final class Respelling {

  private Respelling() {}

  /** Moves the spans. The two spellings have the same letters, in any case and normal form. */
  public static List<Morph> move(List<Morph> morphs, String lookedUp, String word) {
    if (lookedUp.equals(word)) {
      return morphs;
    }
    int[] from = letterEnds(lookedUp);
    int[] to = letterEnds(word);
    IntUnaryOperator moved =
        offset -> {
          int found = Arrays.binarySearch(from, offset);
          return offset == lookedUp.length()
              ? word.length()
              : to[Math.min(found < 0 ? -found - 1 : found, to.length - 1)];
        };
    List<Morph> result = new ArrayList<>();
    for (Morph morph : morphs) {
      List<Span> spans =
          morph.spans().stream()
              .map(span -> new Span(moved.applyAsInt(span.begin()), moved.applyAsInt(span.end())))
              .toList();
      String surface =
          spans.stream()
              .map(span -> word.substring(span.begin(), span.end()))
              .collect(Collectors.joining());
      result.add(new Morph(surface, morph.lexicalForm(), morph.kind(), spans, morph.tags()));
    }
    return result;
  }

  private static int[] letterEnds(String text) {
    return IntStream.concat(
            IntStream.of(0), Letters.WHOLE.matcher(text).results().mapToInt(letter -> letter.end()))
        .toArray();
  }
}
