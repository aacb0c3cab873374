package org.morphwerk.tagger;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes sentences of an invented language. A noun ends in -a or -ai by its number, and a verb in -o
 * or -oi. "tu" is a determiner before a noun, and a pronoun before a verb. "zum" is "zu" and "tu",
 * "-ke" is a clitic, and "dr." ends no sentence. A noun of two stems has a mark in its lemma.
 */
final class ToyTreebank {
  private final Random random;
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int id;

  private ToyTreebank(int seed) {
    random = new Random(seed);
  }

  static String of(int sentences, int seed) {
    ToyTreebank maker = new ToyTreebank(seed);
    return IntStream.range(0, sentences)
        .mapToObj(i -> maker.sentence())
        .collect(Collectors.joining());
  }

  /** Returns a treebank with some columns blank, which are numbered from 0. */
  static String blanked(String treebank, int... columns) {
    return treebank
        .lines()
        .map(
            line -> {
              String[] cells = line.split("\t", -1);
              for (int column : cells.length > 1 ? columns : new int[0]) {
                cells[column] = "_";
              }
              return String.join("\t", cells) + "\n";
            })
        .collect(Collectors.joining());
  }

  /** Half of the stems are frequent, and the others hardly ever recur. */
  private String stem() {
    int number = random.nextInt(random.nextBoolean() ? 12 : 1600);
    return ""
        + "bdfglmnp".charAt(number % 8)
        + "eiuya".charAt(number / 8 % 5)
        + "lrnsvmgd".charAt(number / 40 % 8)
        + "bpfsh".charAt(number / 320);
  }

  private String sentence() {
    lines.clear();
    text.setLength(0);
    id = 0;
    boolean plural = random.nextBoolean();
    String number = plural ? "Number=Plur" : "Number=Sing";
    if (random.nextInt(4) == 0) {
      token("Tu", true, word("Tu", "tu", "PRON", number));
    } else {
      token("Tu", true, word("Tu", "tu", "DET", number));
      noun(plural, true);
    }
    String verb = stem();
    String form = verb + (plural ? "oi" : "o");
    if (random.nextInt(4) == 0) {
      token(
          form + "ke",
          true,
          word(form, verb + "on", "VERB", number),
          word("ke", "ke", "PART", "_"));
    } else {
      token(form, true, word(form, verb + "on", "VERB", number));
    }
    if (random.nextInt(3) == 0) {
      token("dr.", true, word("dr.", "dr.", "NOUN", "Abbr=Yes"));
      String name = "K" + stem().substring(1) + "a";
      token(name, false, word(name, name, "PROPN", "_"));
    } else {
      boolean many = random.nextBoolean();
      token(
          "zum",
          true,
          word("zu", "zu", "ADP", "_"),
          word("tu", "tu", "DET", many ? "Number=Plur" : "Number=Sing"));
      noun(many, false);
    }
    token(".", true, word(".", ".", "PUNCT", "_"));
    return "# text = " + text.toString().strip() + "\n" + String.join("\n", lines) + "\n\n";
  }

  private void noun(boolean plural, boolean space) {
    String lemma = (random.nextInt(5) == 0 ? stem() + "#" : "") + stem() + "a";
    String form = lemma.replace("#", "") + (plural ? "i" : "");
    token(form, space, word(form, lemma, "NOUN", plural ? "Number=Plur" : "Number=Sing"));
  }

  private static String word(String form, String lemma, String pos, String features) {
    // A tag that is also a universal one must not get lost.
    return String.join(
        "\t",
        form,
        lemma,
        pos,
        pos.equals("ADP") ? pos : pos.substring(0, 3).toLowerCase(Locale.ROOT),
        features,
        "_\t_\t_\t");
  }

  private void token(String form, boolean space, String... words) {
    String misc = space ? "_" : "SpaceAfter=No";
    text.append(form).append(space ? " " : "");
    if (words.length > 1) {
      lines.add((id + 1) + "-" + (id + words.length) + "\t" + form + "\t_".repeat(7) + "\t" + misc);
    }
    for (String word : words) {
      lines.add(++id + "\t" + word + (words.length > 1 ? "_" : misc));
    }
  }
}
