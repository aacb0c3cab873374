package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.Segmentation;
import org.morphwerk.evaluation.internal.Alignment.Piece;

/** Labels morphs as affixes or roots, which gold files do not mark. */
final class AffixLabeller {
  private final Map<String, Integer> counts = new HashMap<>();

  /** Counts the morphs of some analyses. */
  AffixLabeller(Stream<Segmentation> analyses) {
    analyses.forEach(one -> one.morphs().forEach(morph -> counts.merge(morph, 1, Integer::sum)));
  }

  /**
   * Labels each morph but the root, which is the rarest, and of those the longest. Length alone
   * would make a root of the plural in Turkish {@code ev ler}.
   */
  List<Piece> of(Segmentation analysis) {
    List<String> morphs = analysis.morphs();
    int root =
        IntStream.range(0, morphs.size())
            .boxed()
            .min(
                Comparator.<Integer>comparingInt(at -> counts.getOrDefault(morphs.get(at), 0))
                    .thenComparingInt(at -> -morphs.get(at).length()))
            .orElse(0);
    return pieces(morphs, root);
  }

  /** Cuts a form around the longest stretch that it shares with its source. */
  static List<Piece> around(String source, String form) {
    int[] from = source.codePoints().toArray();
    int[] to = form.codePoints().toArray();
    int[] shared = new int[from.length + 1];
    int begin = 0;
    int end = 0;
    for (int j = 0; j < to.length; j++) {
      for (int i = from.length; i > 0; i--) {
        shared[i] = from[i - 1] == to[j] ? shared[i - 1] + 1 : 0;
        if (shared[i] > end - begin) {
          end = j + 1;
          begin = end - shared[i];
        }
      }
    }
    int stemEnd = end == 0 ? to.length : end;
    return pieces(
            List.of(
                new String(to, 0, begin),
                new String(to, begin, stemEnd - begin),
                new String(to, stemEnd, to.length - stemEnd)),
            1)
        .stream()
        .filter(piece -> piece.length() > 0)
        .toList();
  }

  private static List<Piece> pieces(List<String> morphs, int root) {
    List<Piece> pieces = new ArrayList<>();
    for (String morph : morphs) {
      int at = pieces.size();
      String affix = morph.equals("-") ? morph : at < root ? morph + "-" : "-" + morph;
      pieces.add(new Piece(morph, at == root ? "" : affix, morph.length()));
    }
    return pieces;
  }
}
