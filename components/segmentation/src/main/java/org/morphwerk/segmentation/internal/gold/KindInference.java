package org.morphwerk.segmentation.internal.gold;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.MorphKind;
import org.morphwerk.support.text.Letters;

/**
 * Infers the kinds that a gold standard does not give. A word's rarest morph is a root, and so is a
 * morph that is often the rarest elsewhere; the others are prefixes or suffixes by their place.
 */
final class KindInference {
  /** Stands for a kind that is yet to be inferred. No segmenter has a use for it. */
  static final MorphKind UNKNOWN = MorphKind.PATTERN;

  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<String, Integer> asRarest = new HashMap<>();

  private KindInference() {}

  static List<GoldWord> infer(List<GoldWord> examples) {
    KindInference kinds = new KindInference();
    List<List<GoldWord.Piece>> first =
        examples.stream().map(one -> one.alternatives().get(0)).toList();
    first.forEach(
        pieces -> pieces.forEach(piece -> kinds.uses.merge(piece.lexical(), 1, Integer::sum)));
    for (List<GoldWord.Piece> pieces : first) {
      int rarest = kinds.rarest(pieces);
      kinds.asRarest.merge(pieces.get(rarest).lexical(), 1, Integer::sum);
    }
    return examples.stream()
        .map(
            one ->
                new GoldWord(
                    one.word(),
                    one.capital(),
                    one.alternatives().stream().map(kinds::filled).distinct().toList()))
        .toList();
  }

  private int rarest(List<GoldWord.Piece> pieces) {
    int best = 0;
    for (int i = 1; i < pieces.size(); i++) {
      best = commonness(pieces.get(i)) < commonness(pieces.get(best)) ? i : best;
    }
    return best;
  }

  private double commonness(GoldWord.Piece piece) {
    if (piece.kind() == MorphKind.ROOT) {
      return 0;
    }
    if (piece.kind() != UNKNOWN || !Letters.any(piece.surface())) {
      return Double.MAX_VALUE;
    }
    int length = piece.surface().length();
    return (uses.getOrDefault(piece.lexical(), 0) + 2.0) / (length * length);
  }

  private boolean isOftenRarest(GoldWord.Piece piece) {
    return asRarest.getOrDefault(piece.lexical(), 0) * 4 >= uses.getOrDefault(piece.lexical(), 1);
  }

  private List<GoldWord.Piece> filled(List<GoldWord.Piece> pieces) {
    int rarest = rarest(pieces);
    List<GoldWord.Piece> filled = new ArrayList<>();
    boolean rooted = false;
    for (int i = 0; i < pieces.size(); i++) {
      GoldWord.Piece piece = pieces.get(i);
      MorphKind kind = piece.kind();
      if (kind == UNKNOWN) {
        boolean rare = piece.surface().length() > 3 && uses.getOrDefault(piece.lexical(), 0) < 3;
        if (!Letters.any(piece.surface()) && i != rarest) {
          kind = MorphKind.LINKING;
        } else if (i == rarest || rare || (piece.surface().length() > 2 && isOftenRarest(piece))) {
          kind = MorphKind.ROOT;
        } else {
          kind = rooted ? MorphKind.SUFFIX : MorphKind.PREFIX;
        }
      }
      rooted |= kind == MorphKind.ROOT;
      filled.add(new GoldWord.Piece(piece.surface(), piece.lexical(), kind));
    }
    return List.copyOf(filled);
  }
}
