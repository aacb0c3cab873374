package org.morphwerk.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  @Test
  void aKeyThatIsAskedForStaysWhileOthersComeAndGo() {
    BoundedCache<Integer, String> recent = BoundedCache.ofEntries(100);
    recent.put(-1, "common");
    for (int key = 0; key < 1000; key++) {
      recent.put(key, "rare");
      assertThat(recent.get(-1)).isEqualTo("common");
    }
    assertThat(recent.get(999)).isEqualTo("rare");
    assertThat(IntStream.range(0, 900).mapToObj(recent::get)).containsOnlyNulls();
  }

  @Test
  void memoryIsBoundedByTheSizesOfTheEntries() {
    BoundedCache<Integer, Integer> cache = BoundedCache.ofBytes((key, bytes) -> bytes);
    cache.put(-1, 1 << 30);
    assertThat(cache.get(-1)).isNull();

    IntStream.range(0, 10_000).forEach(key -> cache.put(key, 100_000));

    assertThat(cache.get(9_999)).isEqualTo(100_000);
    assertThat(IntStream.range(0, 7_000).mapToObj(cache::get)).containsOnlyNulls();
  }
}
