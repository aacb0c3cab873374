package org.morphwerk.inflection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the automata and the reversal against twins that try everything. */
class RandomRulesTest {
  private static final List<String> WORDS = new ArrayList<>(List.of("a", "b", "c"));
  private static final List<String> ITEMS =
      List.of("a", "b", "ab", "(a|b)", "(c|ab)", ".", "a+", "b*", "c?", "(a|bc)+");

  static {
    for (int i = 0; WORDS.get(i).length() < 5; i++) {
      for (String letter : List.of("a", "b", "c")) {
        WORDS.add(WORDS.get(i) + letter);
      }
    }
  }

  private static String any(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String quoted(String regex) {
    return regex.replaceAll("[abc]+", "\"$0\"");
  }

  private static InflectionModel model(String forms) {
    return Compiled.of("feature Number = Sing Plur\nmap m = a>b b>cc c>\"\"\n" + forms, "").model();
  }

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void patternsMatchWhatJavasDo(@ForAll long seed) {
    Random random = new Random(seed);
    String regex =
        any(random, List.of("", "^ "))
            + any(random, ITEMS)
            + " "
            + any(random, ITEMS)
            + " "
            + any(random, ITEMS)
            + any(random, List.of("", " $"));
    InflectionModel model = model("form NOUN { " + quoted(regex) + " -> keep }");
    Pattern twin = Pattern.compile(regex.replace(" ", ""));

    for (String word : WORDS) {
      assertThat(!model.generate(word + "+NOUN").isEmpty())
          .as("%s on %s", regex, word)
          .isEqualTo(twin.matcher(word).find());
    }
  }

  private static String clause(Random random) {
    String pattern =
        any(random, List.of("", "^ "))
            + "x="
            + quoted(any(random, List.of("a", "(a|b)", "(c|ab)", "c?")))
            + " y="
            + quoted(any(random, ITEMS))
            + any(random, List.of("", " $"));
    List<String> edges =
        List.of(
            "add suffix \"c\"",
            "add prefix y",
            "add suffix x \"a\"",
            "delete suffix \"a\"",
            "delete prefix x",
            "replace suffix \"b\" with \"ca\"",
            "keep",
            "add infix \"b\" after x",
            "add infix x before y",
            "delete infix \"c\" after y",
            "replace infix \"a\" with y before x");
    List<String> own =
        List.of(
            "delete x",
            "replace x with \"bb\"",
            "map x with m",
            "map y with m",
            "replace y with y y",
            "replace y with x y",
            "keep");
    List<String> operations =
        new ArrayList<>(List.of(any(random, edges), any(random, own), any(random, edges)));
    Collections.shuffle(operations, random);
    return pattern
        + " -> "
        + String.join(", ", operations.subList(0, 1 + random.nextInt(3)))
        + any(random, List.of("", "", " or keep"))
        + "\n";
  }

  @Property(seed = "2", tries = 120, shrinking = ShrinkingMode.OFF)
  void parsingFindsExactlyTheLemmasThatGenerateAForm(@ForAll long seed) {
    Random random = new Random(seed);
    String rules =
        "form NOUN {\n"
            + any(random, List.of("", clause(random) + "otherwise -> keep\n"))
            + "form Number=Plur {\n"
            + clause(random)
            + clause(random)
            + "}}";
    InflectionModel model = model(rules);
    Map<String, Set<String>> lemmas = new HashMap<>();
    WORDS.forEach(
        word ->
            model
                .generate(word + "+NOUN")
                .forEach(form -> lemmas.computeIfAbsent(form, key -> new HashSet<>()).add(word)));

    for (String form :
        Stream.concat(
                WORDS.stream().limit(20),
                lemmas.keySet().stream().sorted(Comparator.comparing(String::length)).limit(30))
            .toList()) {
      assertThat(
              model.analyze(form).stream()
                  .map(reading -> reading.lemma().orElseThrow())
                  .filter(lemma -> lemma.length() <= 5)
                  .toList())
          .as("%s in %s", form, rules)
          .containsExactlyInAnyOrderElementsOf(lemmas.getOrDefault(form, Set.of()));
    }
  }
}
