package org.morphwerk.segmentation.internal.crf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.InputException;
import org.morphwerk.core.support.ModelFile;

class PatternTreeTest {
  @Property(seed = "1", tries = 200)
  void findsJustTheStringsThatWereMarked(
      @ForAll
          List<
                  @Chars({'\0', 'a', 'e', 'i', 'q', 'ж', '\uFFFF'}) @StringLength(min = 1, max = 7)
                  String>
              texts) {
    Map<String, Integer> marks = new HashMap<>();
    texts.forEach(text -> marks.putIfAbsent(text, marks.size() + 1));
    PatternTree.Builder builder = new PatternTree.Builder();
    marks.forEach(builder::mark);
    PatternTree tree = builder.build();

    for (String text : texts) {
      for (String asked : List.of(text, text + "a", text + "y", text.substring(1))) {
        assertThat(tree.mark(asked)).isEqualTo(marks.getOrDefault(asked, 0));
      }
    }
  }

  @Test
  void weightsLandWhereThePatternStands() {
    PatternTree.Builder builder = new PatternTree.Builder();
    builder.add("ed", Lattice.CUT, 0, 1.5f);
    builder.add("ed", 1, 1, -0.25f);
    PatternTree tree = builder.build();
    Lattice lattice = new Lattice(6);

    tree.addTo(tree.child(tree.child(PatternTree.ROOT, 'e'), 'd'), 4, lattice);

    assertThat(lattice.step(4, 6)).isEqualTo(1.5f);
    assertThat(lattice.step(5, 6)).isEqualTo(-0.25f);
    assertThat(lattice.best()).containsExactly(4, 6);
  }

  @Test
  void aStoredTreeThatPointsAtItselfIsRefused() {
    byte[] file =
        ModelFile.encode("segmenter", Map.of(), out -> out.writeInts(new int[] {1, 'a', 0}));

    assertThatThrownBy(() -> ModelFile.parse("m", file).decode(in -> PatternTree.read(in, 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("do not form a tree");
  }
}
