package org.morphwerk.twolevel.internal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes small grammars that use every operator of twolc, and expressions with those of lexc. */
final class RandomGrammar {
  /** All words of one to three letters; q is a letter that the rules do not know. */
  static final List<String> WORDS =
      IntStream.range(4, 128)
          .mapToObj(n -> Integer.toString(n, 4))
          .filter(digits -> digits.startsWith("1"))
          .map(
              digits ->
                  digits
                      .substring(1)
                      .replace('0', 'a')
                      .replace('1', 'b')
                      .replace('2', 'c')
                      .replace('3', 'q'))
          .toList();

  private static final String HEAD =
      "Alphabet a b c a:b b:c c:0 a:0 ;\n"
          + "Sets S = a b ; T = c S ;\n"
          + "Definitions D = a: | c b ;\n"
          + "Rules\n";

  private final Random random;

  RandomGrammar(long seed) {
    random = new Random(seed);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String twolc() {
    StringBuilder text = new StringBuilder(HEAD);
    for (int rule = random.nextInt(3); rule >= 0; rule--) {
      text.append("\"r").append(rule).append("\" ").append(rule()).append('\n');
    }
    return text.toString();
  }

  private String rule() {
    String arrow = " " + pick("=>", "<=", "<=>", "<=>", "/<=") + " ";
    return switch (random.nextInt(8)) {
      case 0 ->
          "V:W"
              + arrow
              + side()
              + " _ "
              + pick("V", ":W", "")
              + " ; where V in (a b) W in (b c) "
              + pick("matched", "mixed", "freely", "")
              + " ;";
      case 1 ->
          "0:x"
              + arrow
              + side()
              + " "
              + pick("a", "b:", "c:0")
              + " _ "
              + pick("a:", "c", ".#.")
              + " ;";
      case 2 -> "a:b" + arrow + "V _ " + side() + " W ; where V in S and W in (c b) ;";
      default ->
          pick("a:b", "b:c", "c:0", "a:0", "[ a:b | c:0 ]", "T:0")
              + arrow
              + contexts()
              + (random.nextInt(3) == 0 ? " except " + contexts() : "");
    };
  }

  private String contexts() {
    return side() + " _ " + side() + " ;" + (random.nextInt(3) == 0 ? " " + contexts() : "");
  }

  private String side() {
    return random.nextInt(4) == 0 ? "" : expression(random.nextInt(3));
  }

  private String expression(int depth) {
    if (depth == 0) {
      return pick("a", "b", "c", "a:", ":b", "c:0", "S", "S:", ":T", "T:0", ":0", "?", ".#.", "D");
    }
    String form =
        pick(
            "%s %s",
            "%s %s",
            "[ %s | %s ]",
            "[ %s & %s ]",
            "[ %s - %s ]",
            "[ %s ]/[ %s ]",
            "[ %s ]*",
            "[ %s ]+",
            "( %s )",
            "~[ %s ]",
            "\\[ %s ]",
            "$[ %s ]",
            "$.[ %s ]",
            "[ %s ]^2",
            "[ %s ]^1,2",
            "{ %s | %s - a }",
            "~a* %s",
            "a/b* %s");
    return form.formatted(expression(depth - 1), expression(random.nextInt(depth)));
  }

  /** Returns an expression of lexc with no loop that writes without reading. */
  String lexcExpression() {
    String form =
        pick(
            "%s",
            "[ %s ]:[ a | {bc} ]",
            "[ %s ] .x. [ b c ]",
            "[ [ %s ] a:b ].i",
            "[ %s ] [ a:c ]* .o. [ ? | c:0 ]*",
            "[ [ %s ] a:b ].u",
            "[ [ %s ] a:b ].l",
            "%s 0:a b:0",
            "%s \"+N\":c",
            "%s ?:a");
    return form.formatted(language(2));
  }

  private String language(int depth) {
    if (depth == 0) {
      return pick("a", "b", "c", "?", "{ab}", "\"c\"", "0", "Vowel", "\\a");
    }
    String form =
        pick(
            "%s %s",
            "[ %s | %s ]",
            "[ %s & %s ]",
            "[ %s - %s ]",
            "[ %s ]/[ %s ]",
            "[ %s ]*",
            "[ %s ]+",
            "( %s )",
            "~[ %s ]",
            "$[ %s ]",
            "$.[ %s ]",
            "$?[ %s ]",
            "[ %s ]^2",
            "[ %s ]^{1,2}",
            "[ %s ]^<2",
            "[ %s ]^>1",
            "[ %s ].r",
            "~a* %s");
    return form.formatted(language(depth - 1), language(random.nextInt(depth)));
  }
}
