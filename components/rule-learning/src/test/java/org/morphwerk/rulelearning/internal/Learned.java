package org.morphwerk.rulelearning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.rulelearning.LearnedRules;
import org.morphwerk.rulelearning.RuleLearner;
import org.morphwerk.support.pairs.PairFile;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.twolevel.GrammarCompiler;

/** A grammar that was learned from a table in a string, and its model as it comes from a file. */
record Learned(PairFile file, LearnedRules learning, Analyzer model) {
  static Learned of(String table, String method) {
    return of(table, method, Map.of());
  }

  static Learned of(String table, String method, Map<String, String> classes) {
    PairFile file = PairFile.read(TextSource.of("pairs.tsv", table, note -> {}));
    RuleLearner learner = new RuleLearner().method(method).listener(note -> {});
    classes.forEach(learner::letterClass);
    LearnedRules learning = learner.learn(Source.of("pairs.tsv", table));
    return new Learned(file, learning, learning.model().load(Analyzer.class));
  }

  List<String> generate(String reading) {
    return ((Generator) model).generate(reading);
  }

  /** Writes the grammar to a.lexc and a.twol in a folder, and compiles those files. */
  Analyzer compile(Path folder, Consumer<Diagnostic> listener) throws IOException {
    return new GrammarCompiler()
        .source(Files.writeString(folder.resolve("a.lexc"), learning().lexc()))
        .source(Files.writeString(folder.resolve("a.twol"), learning().twolc()))
        .listener(listener)
        .compile();
  }

  /** Makes a table of words, each followed by its forms, with commas between the words. */
  static String table(String words) {
    return Arrays.stream(words.split(", "))
        .map(Spaces::split)
        .flatMap(forms -> forms.stream().skip(1).map(form -> forms.get(0) + "\t" + form + "\n"))
        .collect(Collectors.joining());
  }

  /** Returns pairs with affixes, spelling changes, noise, and letters that lexc and twolc use. */
  static String randomTable(long seed) {
    Random random = new Random(seed);
    List<String> letters =
        List.of(
            (seed % 2 == 0 ? "a,e,i,b,k,t,s" : "a,e,k,t,+,0,:, ,%,#,!,;,<,_,@,\",\\,𝔸,q\u0301")
                .split(","));
    Function<Integer, String> word =
        most ->
            Stream.generate(() -> letters.get(random.nextInt(letters.size())))
                .limit(1 + random.nextInt(most))
                .collect(Collectors.joining());
    List<String> suffixes = List.of("", word.apply(2) + "e", word.apply(2) + "t");
    StringBuilder table = new StringBuilder();
    for (int left = 1 + random.nextInt(25); left > 0; left--) {
      String source = "k" + word.apply(4) + "aekt".charAt(random.nextInt(4));
      int slot = random.nextInt(suffixes.size());
      for (int forms = random.nextInt(6) == 0 ? 2 : 1; forms > 0; forms--) {
        String stem =
            switch (random.nextInt(8)) {
              case 0 -> "t" + word.apply(5) + "a";
              case 1 -> source + source.charAt(source.length() - 1);
              case 2 -> source.replace('a', 'e');
              case 3 -> "e" + word.apply(1) + source;
              default -> source.replaceFirst("k$", "t").replaceFirst("a$", "");
            };
        table.append(
            source
                + "\t"
                + (stem + suffixes.get(slot)).strip()
                + (seed % 3 == 0 ? "" : "\tN;" + slot)
                + "\n");
      }
    }
    return table.toString().replace("@0@", "@");
  }

  List<String> rules() {
    return learning().twolc().lines().filter(line -> line.matches("\\S+ (<=>|=>|<=).*")).toList();
  }

  /** Checks that a model has each form and each reading of the pairs, and for them no other. */
  void assertExact(Analyzer subject) {
    file.pairs().stream()
        .collect(
            Collectors.groupingBy(
                WordPair::reading, Collectors.mapping(WordPair::target, Collectors.toList())))
        .forEach(
            (reading, forms) ->
                assertThat(((Generator) subject).generate(reading))
                    .as("%s of %s", reading, learning.lexc() + learning.twolc())
                    .containsExactlyInAnyOrderElementsOf(forms));
    file.pairs().stream()
        .collect(
            Collectors.groupingBy(
                WordPair::target, Collectors.mapping(WordPair::reading, Collectors.toList())))
        .forEach(
            (form, readings) ->
                assertThat(subject.analyze(form))
                    .as("%s of %s", form, learning.lexc() + learning.twolc())
                    .extracting(Reading::notation)
                    .containsExactlyInAnyOrderElementsOf(readings));
  }
}
