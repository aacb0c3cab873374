package org.morphwerk.segmentation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Map;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.morphwerk.core.support.ModelFile;

class LetterTreeTest {
  @Property(seed = "1", tries = 200)
  void treesAndIndexAgreeWithCountingInTheList(
      @ForAll("lists") Map<String, Long> words, @ForAll("word") String word) {
    LetterTree forward = reloaded(LetterTree.forward(words));
    LetterTree backward = LetterTree.backward(forward.words());
    WordIndex index = new WordIndex(forward, new BitSet());
    long[] beginnings = WordIndex.beginnings(word);
    int[] heads = forward.heads(word);
    int[] tails = backward.tails(word);

    for (int cut = 0; cut < word.length(); cut++) {
      String head = word.substring(0, cut);
      String longerHead = word.substring(0, cut + 1);
      String tail = word.substring(cut + 1);
      String longerTail = word.substring(cut);
      assertThat(forward.count(heads[cut + 1])).isEqualTo(words.getOrDefault(longerHead, 0L));
      assertThat((long) index.count(index.find(beginnings[cut], word.substring(cut, cut + 1))))
          .isEqualTo(words.getOrDefault(longerHead, 0L));
      assertThat((long) index.count(index.findRest(beginnings, cut)))
          .isEqualTo(words.getOrDefault(longerTail, 0L));
      assertThat(backward.count(tails[cut])).isEqualTo(words.getOrDefault(longerTail, 0L));
      assertThat(forward.transition(heads[cut], heads[cut + 1]))
          .isEqualTo(share(words, one -> one.startsWith(longerHead), one -> one.startsWith(head)));
      assertThat(backward.transition(tails[cut + 1], tails[cut]))
          .isEqualTo(share(words, one -> one.endsWith(longerTail), one -> one.endsWith(tail)));
    }
  }

  private static LetterTree reloaded(LetterTree tree) {
    return ModelFile.parse("tree", ModelFile.encode("tree", Map.of(), tree::write))
        .decode(LetterTree::read);
  }

  private static double share(
      Map<String, Long> words, Predicate<String> part, Predicate<String> whole) {
    return tokens(words, part) / Math.max(1, tokens(words, whole));
  }

  private static double tokens(Map<String, Long> words, Predicate<String> test) {
    return words.keySet().stream().filter(test).mapToLong(words::get).sum();
  }

  @Provide
  Arbitrary<String> word() {
    return Arbitraries.of("a", "b", "c", "😀")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(letters -> String.join("", letters));
  }

  @Provide
  Arbitrary<Map<String, Long>> lists() {
    return Arbitraries.maps(word(), Arbitraries.longs().between(1, 9)).ofMaxSize(25);
  }
}
