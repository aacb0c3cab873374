package org.morphwerk.segmentation.internal.crf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.gold.GoldWord;

/**
 * The edits that the gold words have, as a source of candidates for lexical forms.
 *
 * @param common those of roots that are frequent, the most frequent first
 * @param bySurface those that each morph has had, if it has had any, the most frequent first
 * @param byJoint the usual ones by a morph's last letter and the letter after it
 */
record Edits(
    List<Edit> common, Map<String, List<Edit>> bySurface, Map<String, List<Edit>> byJoint) {
  private static final int MOST_COMMON = 20;
  private static final int MOST_CANDIDATES = 6;

  static Edits of(List<GoldWord> examples) {
    Map<Edit, Integer> ofRoots = new HashMap<>();
    Map<String, Map<Edit, Integer>> bySurface = new HashMap<>();
    Map<String, Map<Edit, Integer>> byJoint = new HashMap<>();
    Set<String> counted = new HashSet<>();
    for (GoldWord example : examples) {
      for (List<GoldWord.Piece> pieces : example.alternatives()) {
        for (int i = 0; i < pieces.size(); i++) {
          GoldWord.Piece piece = pieces.get(i);
          Edit edit = Edit.between(piece.surface(), piece.lexical());
          String joint =
              joint(piece.surface(), i + 1 < pieces.size() ? pieces.get(i + 1).surface() : "");
          bySurface
              .computeIfAbsent(piece.surface(), key -> new HashMap<>())
              .merge(edit, 1, Integer::sum);
          // An edit is of use for new morphs if many different ones have it.
          if (counted.add(piece.lexical() + "\t" + piece.surface() + joint)) {
            byJoint.computeIfAbsent(joint, key -> new HashMap<>()).merge(edit, 1, Integer::sum);
            if (piece.kind() == MorphKind.ROOT && !edit.equals(Edit.NONE)) {
              ofRoots.merge(edit, 1, Integer::sum);
            }
          }
        }
      }
    }
    return new Edits(
        frequent(ofRoots, 3, 0, MOST_COMMON),
        ranked(bySurface, 1, 0.01),
        ranked(byJoint, 2, 0.015));
  }

  private static Map<String, List<Edit>> ranked(
      Map<String, Map<Edit, Integer>> counts, int least, double share) {
    Map<String, List<Edit>> ranked = new HashMap<>();
    counts.forEach((key, edits) -> ranked.put(key, frequent(edits, least, share, MOST_CANDIDATES)));
    ranked.values().removeIf(edits -> edits.stream().allMatch(Edit.NONE::equals));
    return ranked;
  }

  private static List<Edit> frequent(Map<Edit, Integer> counts, int least, double share, int most) {
    double enough =
        Math.max(least, share * counts.values().stream().mapToInt(Integer::intValue).sum());
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() >= enough)
        .sorted(
            Map.Entry.<Edit, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey(Edit.ORDER)))
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  static String joint(String morph, String next) {
    return morph
        .substring(morph.offsetByCodePoints(morph.length(), -1))
        .concat(next.isEmpty() ? "" : next.substring(0, next.offsetByCodePoints(0, 1)));
  }

  boolean isEmpty() {
    return bySurface.isEmpty();
  }

  void write(ModelOutput out) {
    out.writeList(common, edit -> edit.write(out));
    for (Map<String, List<Edit>> table : List.of(bySurface, byJoint)) {
      out.writeList(
          new TreeMap<>(table).entrySet(),
          entry -> {
            out.writeString(entry.getKey());
            out.writeList(entry.getValue(), edit -> edit.write(out));
          });
    }
  }

  static Edits read(ModelInput in) {
    return new Edits(in.readList(() -> Edit.read(in)), readTable(in), readTable(in));
  }

  private static Map<String, List<Edit>> readTable(ModelInput in) {
    Map<String, List<Edit>> table = new HashMap<>();
    for (int left = in.readSize(2); left > 0; left--) {
      table.put(in.readString(), in.readList(() -> Edit.read(in)));
    }
    return table;
  }
}
