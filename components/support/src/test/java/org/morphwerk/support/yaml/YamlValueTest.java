package org.morphwerk.support.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.InputException;
import org.morphwerk.support.text.TextSource;

class YamlValueTest {
  private static YamlValue read(String text) {
    return YamlValue.read(TextSource.of("dir/f.yaml", text, warning -> {}));
  }

  @Test
  void aMisspeltKeyNamesItsLineAndTheNearestKey() {
    assertThatThrownBy(() -> read("name: a\nmetrcs: b\n").map(List.of("name", "metrics")))
        .hasMessageStartingWith(
            "dir/f.yaml:2:1: error: unknown key 'metrcs'; did you mean 'metrics'?");
  }

  @Test
  void aRepeatedKeyIsRefused() {
    assertThatThrownBy(() -> read("a: 1\nb: 2\na: 3").map())
        .hasMessageContaining("f.yaml:3:1")
        .hasMessageContaining("line 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a: 1\nb: [2, 3\n", "a: 1\n\tb: 2", "a: 1\nb: \u0001", "a: 1\nb: *none"})
  void brokenYamlNamesItsLine(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("dir/f.yaml:2");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nesting-depth");
  }

  @Test
  void variablesAreFilledInOrNamed() {
    YamlValue value = read("'${A}/${B:-b}'");

    assertThat(value.expanded(Map.of("A", "$1"))).isEqualTo("$1/b");
    assertThatThrownBy(() -> value.expanded(Map.of()))
        .hasMessageContaining("variable A is not set");
  }

  @Test
  void anchorsAndMergesShareSettings() {
    YamlMap merged =
        read("a: &base {x: no, y: 2}\nb: {<<: *base, y: 3}").map().get("b").map(List.of("x", "y"));

    assertThat(merged.get("x").text()).isEqualTo("no");
    assertThat(merged.get("y").number()).isEqualTo(3);
  }
}
