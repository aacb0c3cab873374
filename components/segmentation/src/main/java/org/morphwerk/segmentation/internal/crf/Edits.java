package org.morphwerk.segmentation.internal.crf;

import java.util.Comparator;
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
import org.morphwerk.support.text.SuffixEdit;

/**
 * The edits that the gold words have, as a source of candidates for lexical forms.
 *
 * @param common those of roots that are frequent, the most frequent first
 * @param bySurface those that each morph has had, if it has had any, the most frequent first
 * @param byJoint the usual ones by a morph's last letter and the letter after it
 */
record Edits(
    List<SuffixEdit> common,
    Map<String, List<SuffixEdit>> bySurface,
    Map<String, List<SuffixEdit>> byJoint) {
  private static final int MOST_COMMON = 20;
  private static final int MOST_CANDIDATES = 6;

  /** How model files and feature hashes spell what {@link SuffixEdit#UNDOUBLE} removes. */
  private static final String SECOND_LETTER = " ";

  private static final Comparator<SuffixEdit> ORDER =
      Comparator.comparing(Edits::removed).thenComparing(SuffixEdit::added);

  /** Returns the edit from a morph as it is written to its lexical form. */
  static SuffixEdit between(String surface, String form) {
    return SuffixEdit.UNDOUBLE.fits(surface) && SuffixEdit.UNDOUBLE.apply(surface).equals(form)
        ? SuffixEdit.UNDOUBLE
        : SuffixEdit.between(surface, form);
  }

  static String removed(SuffixEdit edit) {
    return edit.equals(SuffixEdit.UNDOUBLE) ? SECOND_LETTER : edit.removed();
  }

  static Edits of(List<GoldWord> examples) {
    Map<SuffixEdit, Integer> ofRoots = new HashMap<>();
    Map<String, Map<SuffixEdit, Integer>> bySurface = new HashMap<>();
    Map<String, Map<SuffixEdit, Integer>> byJoint = new HashMap<>();
    Set<String> counted = new HashSet<>();
    for (GoldWord example : examples) {
      for (List<GoldWord.Piece> pieces : example.alternatives()) {
        for (int i = 0; i < pieces.size(); i++) {
          GoldWord.Piece piece = pieces.get(i);
          SuffixEdit edit = between(piece.surface(), piece.lexical());
          String joint =
              joint(piece.surface(), i + 1 < pieces.size() ? pieces.get(i + 1).surface() : "");
          bySurface
              .computeIfAbsent(piece.surface(), key -> new HashMap<>())
              .merge(edit, 1, Integer::sum);
          // An edit is of use for new morphs if many different ones have it.
          if (counted.add(piece.lexical() + "\t" + piece.surface() + joint)) {
            byJoint.computeIfAbsent(joint, key -> new HashMap<>()).merge(edit, 1, Integer::sum);
            if (piece.kind() == MorphKind.ROOT && !edit.equals(SuffixEdit.NONE)) {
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

  private static Map<String, List<SuffixEdit>> ranked(
      Map<String, Map<SuffixEdit, Integer>> counts, int least, double share) {
    Map<String, List<SuffixEdit>> ranked = new HashMap<>();
    counts.forEach((key, edits) -> ranked.put(key, frequent(edits, least, share, MOST_CANDIDATES)));
    ranked.values().removeIf(edits -> edits.stream().allMatch(SuffixEdit.NONE::equals));
    return ranked;
  }

  private static List<SuffixEdit> frequent(
      Map<SuffixEdit, Integer> counts, int least, double share, int most) {
    double enough =
        Math.max(least, share * counts.values().stream().mapToInt(Integer::intValue).sum());
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() >= enough)
        .sorted(
            Map.Entry.<SuffixEdit, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey(ORDER)))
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
    write(common, out);
    for (Map<String, List<SuffixEdit>> table : List.of(bySurface, byJoint)) {
      out.writeList(
          new TreeMap<>(table).entrySet(),
          entry -> {
            out.writeString(entry.getKey());
            write(entry.getValue(), out);
          });
    }
  }

  private static void write(List<SuffixEdit> edits, ModelOutput out) {
    out.writeList(edits, edit -> List.of(removed(edit), edit.added()).forEach(out::writeString));
  }

  private static List<SuffixEdit> readList(ModelInput in) {
    return in.readList(
        () -> {
          SuffixEdit edit = SuffixEdit.of(in.readString(), in.readString());
          return edit.removed().equals(SECOND_LETTER) ? SuffixEdit.UNDOUBLE : edit;
        });
  }

  static Edits read(ModelInput in) {
    return new Edits(readList(in), readTable(in), readTable(in));
  }

  private static Map<String, List<SuffixEdit>> readTable(ModelInput in) {
    Map<String, List<SuffixEdit>> table = new HashMap<>();
    for (int left = in.readSize(2); left > 0; left--) {
      table.put(in.readString(), readList(in));
    }
    return table;
  }
}
