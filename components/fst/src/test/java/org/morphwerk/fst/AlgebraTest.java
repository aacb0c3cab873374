package org.morphwerk.fst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.support.Limit;

/** Compares the algebra with the same operations on sets of short strings. */
class AlgebraTest {
  private static final Algebra ALGEBRA = new Algebra(Limit.RULE_STATES);
  private static final List<String> STRINGS =
      IntStream.range(1, 1 << 6)
          .mapToObj(
              bits -> Integer.toBinaryString(bits).substring(1).replace('1', '2').replace('0', '1'))
          .toList();

  /** Follows every path, as slowly as can be. */
  private static boolean accepts(Automaton automaton, int state, String rest, Set<String> seen) {
    if (!seen.add(state + " " + rest)) {
      return false;
    }
    boolean accepted = rest.isEmpty() && automaton.accepts(state);
    for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
      String letter =
          automaton.label(arc) == Automaton.EPSILON ? "" : String.valueOf(automaton.label(arc));
      accepted |=
          rest.startsWith(letter)
              && accepts(automaton, automaton.target(arc), rest.substring(letter.length()), seen);
    }
    return accepted;
  }

  private static Set<String> language(Automaton automaton) {
    return where(text -> accepts(automaton, 0, text, new HashSet<>()));
  }

  private static Set<String> where(Predicate<String> test) {
    return STRINGS.stream().filter(test).collect(Collectors.toSet());
  }

  private static boolean splits(
      String text, int least, Predicate<String> head, Predicate<String> tail) {
    return IntStream.rangeClosed(least, text.length())
        .anyMatch(cut -> head.test(text.substring(0, cut)) && tail.test(text.substring(cut)));
  }

  private static boolean repeats(String text, Set<String> part) {
    return text.isEmpty() || splits(text, 1, part::contains, tail -> repeats(tail, part));
  }

  private static byte[] bytes(Automaton automaton) {
    return ModelFile.encode("automaton", Map.of(), automaton::write);
  }

  @Property(seed = "1", tries = 300)
  void operationsAgreeWithThoseOnSets(
      @ForAll("automata") Automaton a, @ForAll("automata") Automaton b) {
    Set<String> first = language(a);
    Set<String> second = language(b);
    Automaton x = ALGEBRA.minimal(a);
    Automaton y = ALGEBRA.minimal(b);

    assertThat(where(text -> x.matches(text.chars().map(c -> c - '0').toArray()))).isEqualTo(first);
    assertThat(language(ALGEBRA.union(List.of(a, b))))
        .isEqualTo(where(text -> first.contains(text) || second.contains(text)));
    assertThat(language(ALGEBRA.intersect(x, y)))
        .isEqualTo(where(text -> first.contains(text) && second.contains(text)));
    assertThat(language(ALGEBRA.subtract(x, y)))
        .isEqualTo(where(text -> first.contains(text) && !second.contains(text)));
    assertThat(language(ALGEBRA.concatenate(List.of(a, b))))
        .isEqualTo(where(text -> splits(text, 0, first::contains, second::contains)));
    assertThat(language(ALGEBRA.star(a))).isEqualTo(where(text -> repeats(text, first)));
    assertThat(language(ALGEBRA.reverse(a)))
        .isEqualTo(where(text -> first.contains(new StringBuilder(text).reverse().toString())));
  }

  @Property(seed = "1", tries = 300)
  void equalLanguagesHaveOneMinimalAutomaton(@ForAll("automata") Automaton a) {
    Automaton minimal = ALGEBRA.minimal(a);
    // Brzozowski's way to the minimal automaton needs no minimiser.
    Automaton backward =
        Determinizer.determinize(Paths.trim(ALGEBRA.reverse(a)), -1, Limit.RULE_STATES);
    Automaton twice =
        Paths.trim(Determinizer.determinize(ALGEBRA.reverse(backward), -1, Limit.RULE_STATES));

    assertThat(minimal.states()).isEqualTo(twice.states());
    assertThat(bytes(ALGEBRA.minimalOver(ALGEBRA.union(List.of(twice, a)), 2)))
        .isEqualTo(bytes(minimal));
    assertThat(language(ModelFile.parse("m", bytes(a)).decode(in -> Automaton.read(in, 3))))
        .isEqualTo(language(a));
  }

  @Provide
  Arbitrary<Automaton> automata() {
    return Arbitraries.longs()
        .map(
            seed -> {
              Random random = new Random(seed);
              Automaton.Builder builder = new Automaton.Builder();
              int states = 1 + random.nextInt(6);
              builder.reserve(states);
              builder.accept(random.nextInt(states));
              for (int left = random.nextInt(14); left > 0; left--) {
                builder.arc(
                    random.nextInt(states), (random.nextInt(5) + 1) / 2, random.nextInt(states));
              }
              return builder.build();
            });
  }

  @Test
  void anAutomatonWithLabelsOfAnySizeIsReadAsItWasWritten() {
    for (int label : new int[] {1, (1 << 30) - 1, 1 << 30, Integer.MAX_VALUE - 1}) {
      Automaton read =
          ModelFile.parse("m", bytes(Automaton.string(label, 7)))
              .decode(in -> Automaton.read(in, Integer.MAX_VALUE));
      assertThat(read.matches(label, 7)).isTrue();
      assertThat(read.arcs()).isEqualTo(2);
    }
  }
}
