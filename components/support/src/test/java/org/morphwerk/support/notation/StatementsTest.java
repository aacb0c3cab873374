package org.morphwerk.support.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
  private static String shape(List<Statement> statements) {
    return statements.stream()
        .map(
            statement ->
                statement.parts().stream()
                        .map(Statement.Part::text)
                        .collect(Collectors.joining(" "))
                    + (statement.block().isEmpty() ? "" : " {" + shape(statement.block()) + "}"))
        .collect(Collectors.joining("; "));
  }

  @Test
  void linesEndStatementsUnlessTheyAreLeftOpen() {
    String text = "a=b,\n c # note\nd (e\n| f) 0.5.\ng\n{ h->i; \"#\\\"\" }\nk";

    assertThat(shape(Statements.parse("f", text)))
        .isEqualTo("a = b , c; d ( e | f ) 0.5 .; g {h -> i; #\"}; k");
  }

  @Test
  void whatEditorsDoToAFileChangesNothing() {
    assertThat(shape(Statements.parse("f", "a\u00A0“a\u0308”\r\n\tb ’s \rc")))
        .isEqualTo("a ä; b 's; c");
  }

  @Test
  void everyUnclosedThingIsReportedAtItsPlace() {
    assertThatThrownBy(() -> Statements.parse("f", "a \"b\nc (d\n\ne )\n}\ng {"))
        .hasMessageContainingAll(
            "f:1:3: error: this quote",
            "f:2:3: error: this bracket is never",
            "f:4:3: error: this bracket closes none",
            "f:5:1: error: this brace closes none",
            "f:6:3: error: this brace is never");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "a {"})
  void deepNestingIsRefused(String opening) {
    assertThatThrownBy(() -> Statements.parse("f", opening.repeat(100_000)))
        .hasMessageContaining("nesting-depth");
  }
}
