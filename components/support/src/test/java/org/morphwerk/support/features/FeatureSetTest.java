package org.morphwerk.support.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.Features;

class FeatureSetTest {
  /** The twin is the paper's definition: each feature that both state must share a value. */
  @Property(seed = "4", tries = 300)
  void masksUnifyAsSetsOfValuesDo(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, List<String>> features = new LinkedHashMap<>();
    for (int left = 1 + random.nextInt(12); left > 0; left--) {
      int size = random.nextInt(4) == 0 ? 58 + random.nextInt(80) : 1 + random.nextInt(9);
      features.put("F" + left, IntStream.range(0, size).mapToObj(value -> "v" + value).toList());
    }
    FeatureSpace space = new FeatureSpace(features);
    Features first = some(features, random);
    Features second = some(features, random);

    FeatureSet both = space.of(first).unify(space.of(second));

    assertThat(both != null)
        .isEqualTo(
            first.names().stream()
                .allMatch(
                    name ->
                        second.values(name).isEmpty()
                            || !Collections.disjoint(first.values(name), second.values(name))));
    for (String name : both == null ? Set.<String>of() : features.keySet()) {
      Set<String> expected =
          new HashSet<>(first.values(name).isEmpty() ? second.values(name) : first.values(name));
      expected.retainAll(second.values(name).isEmpty() ? expected : second.values(name));
      assertThat(both.values(name)).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static Features some(Map<String, List<String>> features, Random random) {
    StringJoiner text = new StringJoiner("|");
    features.forEach(
        (name, values) -> {
          for (int left = random.nextBoolean() ? 0 : 3; left > 0; left--) {
            text.add(
                name
                    + "="
                    + values.get(
                        Math.max(0, values.size() - 1 - random.nextInt(4)) * random.nextInt(2)));
          }
        });
    return Features.parse(text.toString());
  }

  @Test
  void aFeatureWithOneValueCanBeStatedOrDenied() {
    FeatureSpace space =
        new FeatureSpace(Map.of("Poss", List.of("Yes"), "class", List.of("a", "b")));
    FeatureSet possessive = space.parse("Poss=Yes|class=a");

    assertThat(possessive.shown()).hasToString("Poss=Yes");
    assertThat(possessive.unifiable(space.any())).isTrue();
    assertThat(possessive.clashes(space.parse("Poss=_"))).isEqualTo("Poss is Yes, not _");
    assertThat(space.parse("Poss=No")).isNull();
  }
}
