package org.morphwerk.fst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.FutureTask;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.fst.formats.AttText;
import org.morphwerk.fst.lookup.Lookup;
import org.morphwerk.fst.lookup.LookupTable;
import org.morphwerk.fst.lookup.Outputs;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.TextSource;

class LookupTest {
  /** Reads AT&amp;T text with semicolons for line ends. */
  private static Transducer att(String text) {
    return AttText.read(TextSource.of("t.att", text.replace("; ", "\n"), warning -> {}));
  }

  private static Outputs down(Transducer transducer, String input) {
    return LookupTable.of(transducer, false).newLookup().find(input);
  }

  @Test
  void outputsAreDistinctAndLightestFirst() {
    Outputs outputs = down(att("0 1 a x 3; 0 1 a long 1; 0 2 a x 0.25; 0 1 a y 1; 1; 2 0.25"), "a");

    assertThat(outputs.texts()).containsExactly("x", "y", "long");
    assertThat(outputs.weight(0)).isEqualTo(0.5f);
  }

  @Test
  void theLongestSymbolIsRead() {
    Transducer transducer = att("0 1 c 1; 1 2 h 2; 0 2 ch 3; 0 2 😀 4; 2");

    assertThat(down(transducer, "ch").texts()).containsExactly("3");
    assertThat(down(transducer, "😀").texts()).containsExactly("4");
    assertThat(LookupTable.of(transducer, true).newLookup().find("12").texts())
        .containsExactly("ch");
  }

  @Test
  void identityCopiesOnlyWhatIsUnknown() {
    Transducer transducer = att("0 0 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@; 0 0 a b; 0");

    assertThat(down(transducer, "xa😀").texts()).containsExactly("xb😀");
    assertThat(down(transducer, "b").size()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "P.F.a,R.F.a,1",
    "P.F.a,R.F.b,0",
    "P.F.a,R.F,1",
    "C.F,R.F,0",
    "P.F.a,D.F.a,0",
    "P.F.a,D.F.b,1",
    "P.F.a,D.F,0",
    "P.G.a,D.F,1",
    "U.F.a,U.F.a,1",
    "U.F.a,U.F.b,0",
    "N.F.a,U.F.a,0",
    "N.F.a,U.F.b,1",
    "N.F.a,R.F.a,0",
    "N.F.a,R.F,1"
  })
  void flagsAllowOrBlockAPath(String first, String second, int count) {
    Transducer transducer =
        att("0 1 @%1$s@ @%1$s@; 1 2 a b; 2 3 @%2$s@ @%2$s@; 3".formatted(first, second));

    assertThat(down(transducer, "a").texts()).isEqualTo(Collections.nCopies(count, "b"));
  }

  @Test
  void anEpsilonLoopEndsWithACappedResult() {
    Outputs outputs = down(att("0 1 a a; 1 1 @0@ x; 1"), "a");

    assertThat(outputs.texts()).containsExactly("a", "ax", "axx", "axxx");
    assertThat(outputs.capped()).isTrue();
  }

  @Test
  void aLoopThatChangesNothingLosesNothing() {
    Outputs outputs = down(att("0 1 a b; 1 2 @P.F.a@ @P.F.a@; 2 1 @0@ @0@; 2"), "a");

    assertThat(outputs.texts()).containsExactly("b");
    assertThat(outputs.capped()).isFalse();
  }

  @Test
  void endlessAmbiguityAndEndlessDeadEndsAreCutShort() {
    Transducer transducer = att("0 0 a x; 0 0 a y; 0 1 b b; 1 1 c c; 0");

    assertThat(down(transducer, "a".repeat(60)))
        .returns(Limit.READINGS.value(), Outputs::size)
        .returns(true, Outputs::capped);
    assertThat(down(transducer, "a".repeat(60) + "c"))
        .returns(0, Outputs::size)
        .returns(true, Outputs::capped);
  }

  @Property(seed = "1", tries = 300)
  void agreesWithFollowingEveryPath(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> symbols = List.of("@0@", "a", "b", "c");
    StringJoiner text = new StringJoiner("; ", "", "; 0; 5");
    for (int left = 25; left > 0; left--) {
      int source = random.nextInt(5);
      String input = symbols.get(random.nextInt(4));
      // Arcs that read nothing go forwards, so that there is no loop to cap.
      int target =
          input.equals("@0@") ? source + 1 + random.nextInt(5 - source) : random.nextInt(6);
      text.add(source + " " + target + " " + input + " " + symbols.get(random.nextInt(4)));
    }
    Transducer transducer = att(text.toString());

    for (String input : List.of("", "a", "ab", "cc", "ba")) {
      Set<String> expected = new HashSet<>();
      follow(transducer, 0, input, "", expected);
      assertThat(Set.copyOf(down(transducer.minimalOfTrimmed(), input).texts()))
          .isEqualTo(expected);
    }
  }

  private static void follow(
      Transducer transducer, int state, String rest, String output, Set<String> found) {
    Automaton automaton = transducer.automaton();
    if (rest.isEmpty() && automaton.accepts(state)) {
      found.add(output);
    }
    for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
      String input = transducer.symbols().text(transducer.labels().upper(automaton.label(arc)));
      if (rest.startsWith(input)) {
        follow(
            transducer,
            automaton.target(arc),
            rest.substring(input.length()),
            output + transducer.symbols().text(transducer.labels().lower(automaton.label(arc))),
            found);
      }
    }
  }

  @Test
  void attTextComesBackAsItWasWritten() throws IOException {
    String text = "0\t1\t@_SPACE_@\t@0@\t1.5\n1\t2\t+N\tb\n2\n";
    StringWriter out = new StringWriter();

    AttText.write(att(text).minimalOfTrimmed(), out);

    assertThat(out).hasToString(text);
  }

  @Test
  void attTextMayHaveLttoolboxsSpellingsAndSeveralParts() {
    Transducer transducer = att("0\t1\t \tε\t0.0\t\r\n1\r\n--\r\n0\t1\ta\t \r\n1\t0.0");

    assertThat(down(transducer, " ").texts()).containsExactly("");
    assertThat(down(transducer, "a").texts()).containsExactly(" ");
  }

  @Test
  void aFaultInAttTextHasItsLine() {
    assertThatThrownBy(() -> att("0 1 a b; 1 x a b; 1 2 a b heavy"))
        .hasMessageContaining("t.att:2: error")
        .hasMessageContaining("t.att:3: error");
  }

  @Test
  void aSmallStackCutsALongPathShortAndLeavesTheSearchFitForUse() throws Exception {
    Lookup lookup = LookupTable.of(att("0 0 a b; 0"), false).newLookup();
    FutureTask<Boolean> capped = new FutureTask<>(() -> lookup.find("a".repeat(5000)).capped());
    new Thread(null, capped, "small", 1).start();

    assertThat(capped.get()).isTrue();
    assertThat(lookup.find("aa").texts()).containsExactly("bb");
  }
}
