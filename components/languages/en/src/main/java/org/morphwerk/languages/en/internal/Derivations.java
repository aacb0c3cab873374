package org.morphwerk.languages.en.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.Lazy;

/**
 * Splits WordNet's lemmas into morphs. Spelling alone would find "re" and "port" in "report", so a
 * split also needs evidence of meaning: a link between the two words, or the base in a definition.
 */
final class Derivations {
  private static final int SHORTEST_BASE = 3;
  private static final List<String> CLASSES = List.of("NOUN", "VERB", "ADJ", "ADV");

  private final WordNet wordNet;
  private final Set<String> closedClassForms;
  private final List<Affix> affixes = new ArrayList<>();
  private final IdentityHashMap<WordNet.Entry, List<Part>> known = new IdentityHashMap<>();

  /** A line of affixes.tsv. */
  private record Affix(
      String text, boolean prefix, List<String> makes, List<String> takes, String evidence) {}

  /** A morph, with the mark that stands before it in a word list. */
  private record Part(String surface, String lexical, MorphKind kind) {}

  /**
   * A way to take a word apart once. Of two, the one with more evidence wins, then the longer base.
   */
  private record Cut(int strength, WordNet.Entry base, Affix affix) {}

  Derivations(WordNet wordNet, Set<String> closedClassForms) {
    this.closedClassForms = closedClassForms;
    this.wordNet = wordNet;
    Resources.forEachLine(
        Resources.own("affixes.tsv"),
        line -> {
          String[] cells = line.split("\t", -1);
          affixes.add(
              new Affix(
                  cells[0].replace("-", ""),
                  cells[0].endsWith("-"),
                  List.of(cells[1].split(",", -1)),
                  List.of(cells[2].split(",", -1)),
                  cells[3]));
        });
  }

  /** Returns the morphs as they stand on a line of a word list, or nothing for a plain root. */
  String of(WordNet.Entry entry) {
    List<Part> parts = entry.lemma.matches("[A-Za-z]+(-[A-Za-z]+)*") ? parts(entry) : List.of();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      text.append(
          i == 0
              ? "morphs:"
              : parts.get(i - 1).kind == MorphKind.PREFIX
                  ? "<"
                  : part.kind == MorphKind.DERIVATIONAL ? ">" : "+");
      text.append(part.surface)
          .append(part.lexical.equals(part.surface) ? "" : "(" + part.lexical + ")");
    }
    return parts.size() < 2 ? "" : text.toString();
  }

  private static List<Part> root(String word) {
    return List.of(new Part(word, word, MorphKind.ROOT));
  }

  private List<Part> parts(WordNet.Entry entry) {
    List<Part> parts = known.get(entry);
    if (parts == null) {
      parts = entry.lemma.contains("-") ? hyphenated(entry) : derive(entry);
      known.put(entry, parts);
    }
    return parts;
  }

  private List<Part> hyphenated(WordNet.Entry entry) {
    List<Part> parts = new ArrayList<>();
    for (String word : entry.lemma.split("-", -1)) {
      if (!parts.isEmpty()) {
        parts.add(new Part("-", "-", MorphKind.LINKING));
      }
      WordNet.Entry own = commonest(word, CLASSES);
      boolean prefix =
          parts.isEmpty()
              && own == null
              && affixes.stream().anyMatch(affix -> affix.prefix && affix.text.equals(word));
      parts.addAll(
          prefix
              ? List.of(new Part(word, word, MorphKind.PREFIX))
              : participle(word).orElseGet(() -> own == null ? root(word) : parts(own)));
    }
    return parts;
  }

  private WordNet.@Nullable Entry commonest(String lemma, List<String> classes) {
    WordNet.Entry best = null;
    for (String pos : classes) {
      WordNet.Entry entry = wordNet.find(lemma, pos);
      best = entry != null && (best == null || entry.count() > best.count()) ? entry : best;
    }
    return best;
  }

  /** Takes apart a form in -ed or -ing, which stands in compounds without being a lemma. */
  private Optional<List<Part>> participle(String word) {
    for (String ending : List.of("ed", "ing")) {
      String stem = word.substring(0, Math.max(0, word.length() - ending.length()));
      for (String lemma :
          word.endsWith(ending) && stem.length() >= SHORTEST_BASE
              ? bases(stem, ending)
              : List.<String>of()) {
        WordNet.Entry base =
            commonest(lemma, ending.equals("ed") ? List.of("VERB", "NOUN") : List.of("VERB"));
        if (base != null && !word.endsWith("eed")) {
          return Optional.of(withSuffix(parts(base), stem, ending));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the lemmas whose spelling before a suffix may be a stem, the likeliest first. */
  private static List<String> bases(String stem, String suffix) {
    List<String> bases = new ArrayList<>(4);
    int last = stem.length() - 1;
    boolean vowel = "aeiouy".indexOf(suffix.charAt(0)) >= 0;
    if (vowel && stem.matches("[^aeiou]*[aeiou][^aeiouwxy]")) {
      // A short syllable would have doubled its consonant.
      return List.of(stem + "e");
    }
    bases.add(stem);
    if (stem.endsWith("i")) {
      bases.add(stem.substring(0, last) + "y");
    }
    if (stem.endsWith("bil")) {
      bases.add(stem.substring(0, last - 1) + "le");
    }
    if (suffix.equals("ly")) {
      bases.add(stem + "l");
      bases.add(stem + "le");
    }
    if (vowel || stem.endsWith("u") || stem.endsWith("dg")) {
      bases.add(stem + "e");
    }
    if (vowel && last > 0 && (stem.charAt(last) == stem.charAt(last - 1) || stem.endsWith("ck"))) {
      bases.add(stem.substring(0, last));
    }
    if (vowel && suffix.startsWith("i") && !suffix.equals("ing")) {
      bases.add(stem + "y");
    }
    if (suffix.matches("an|ian|ese")) {
      bases.add(stem + "a");
    }
    return bases;
  }

  private List<Part> derive(WordNet.Entry entry) {
    String word = entry.lemma;
    if (word.length() <= SHORTEST_BASE
        || (Character.isUpperCase(word.charAt(0))
            && entry.pos.equals("NOUN")
            && wordNet.linked(entry).isEmpty())) {
      return root(word);
    }
    Evidence evidence = new Evidence(entry);
    Cut best = null;
    for (Affix affix : affixes) {
      int rest = word.length() - affix.text.length();
      if (rest < SHORTEST_BASE
          || !affix.makes.contains(entry.pos)
          || !(affix.prefix ? word.startsWith(affix.text) : word.endsWith(affix.text))) {
        continue;
      }
      for (String lemma :
          affix.prefix
              ? List.of(word.substring(affix.text.length()))
              : bases(word.substring(0, rest), affix.text)) {
        WordNet.Entry base =
            lemma.length() < word.length() || (affix.text.equals("y") && lemma.endsWith("e"))
                ? commonest(
                    lemma,
                    affix.prefix && !affix.text.matches("be|en|em|de|out|non|anti")
                        ? List.of(entry.pos)
                        : affix.takes)
                : null;
        int strength = base == null ? 0 : evidence.strength(lemma, affix);
        if (base != null
            && strength > 0
            && (best == null
                || strength > best.strength
                || (strength == best.strength && lemma.length() > best.base.lemma.length() + 1))) {
          best = new Cut(strength, base, affix);
        }
      }
    }
    if (best != null && best.affix.prefix) {
      return joined(
          List.of(new Part(best.affix.text, best.affix.text, MorphKind.PREFIX)), parts(best.base));
    }
    if (best != null) {
      return withSuffix(
          parts(best.base),
          word.substring(0, word.length() - best.affix.text.length()),
          best.affix.text);
    }
    Optional<List<Part>> inner =
        entry.pos.equals("ADJ") && word.matches("(un|non).*")
            ? participle(word.replaceFirst("un|non", ""))
            : Optional.empty();
    if (inner.isPresent()) {
      String prefix = word.startsWith("un") ? "un" : "non";
      return joined(List.of(new Part(prefix, prefix, MorphKind.PREFIX)), inner.get());
    }
    for (String suffix : List.of("ly", "ness")) {
      String stem = word.substring(0, Math.max(0, word.length() - suffix.length()));
      Optional<List<Part>> base = word.endsWith(suffix) ? participle(stem) : Optional.empty();
      if (base.isPresent()) {
        return withSuffix(base.get(), stem, suffix);
      }
    }
    return compound(entry, evidence)
        .or(() -> entry.pos.equals("ADJ") ? participle(word) : Optional.empty())
        .orElse(root(word));
  }

  private Optional<List<Part>> compound(WordNet.Entry entry, Evidence evidence) {
    String word = entry.lemma;
    for (int cut = word.length() - SHORTEST_BASE;
        cut >= SHORTEST_BASE && Character.isLowerCase(word.charAt(0));
        cut--) {
      WordNet.Entry left = commonest(word.substring(0, cut), CLASSES);
      WordNet.Entry right = left == null ? null : commonest(word.substring(cut), CLASSES);
      if (left != null
          && right != null
          && isCommon(left, evidence)
          && isCommon(right, evidence)
          && affixes.stream().noneMatch(affix -> !affix.prefix && affix.text.equals(right.lemma))
          && (evidence.mentions(left.lemma)
              || evidence.mentions(right.lemma)
              || (Math.min(cut, word.length() - cut) > SHORTEST_BASE
                  && entry.pos.equals("NOUN")))) {
        return Optional.of(joined(parts(left), parts(right)));
      }
    }
    return Optional.empty();
  }

  private boolean isCommon(WordNet.Entry entry, Evidence evidence) {
    return evidence.mentions(entry.lemma)
        || wordNet.occurrences(entry.lemma) >= (entry.lemma.length() > SHORTEST_BASE ? 10 : 30);
  }

  private static List<Part> joined(List<Part> first, List<Part> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Respells the last morph of a base as the stem has it, and adds the suffix. */
  private static List<Part> withSuffix(List<Part> base, String stem, String suffix) {
    List<Part> parts = new ArrayList<>(base);
    Part last = parts.remove(parts.size() - 1);
    int before = parts.stream().mapToInt(part -> part.surface.length()).sum();
    if (before < stem.length()) {
      parts.add(new Part(stem.substring(before), last.lexical, last.kind));
    }
    parts.add(new Part(suffix, suffix, MorphKind.DERIVATIONAL));
    return parts;
  }

  /** What WordNet says of one word's meaning. It is gathered only if a cut is in question. */
  private final class Evidence {
    private final Supplier<Set<String>> linked;
    private final Supplier<Set<String>> context;

    Evidence(WordNet.Entry entry) {
      linked = new Lazy<>(() -> wordNet.linked(entry));
      context = new Lazy<>(() -> wordNet.context(entry));
    }

    boolean mentions(String base) {
      // A function word stands in every other definition.
      if (closedClassForms.contains(base)) {
        return false;
      }
      String stem = base.replaceFirst("[ey]$", "");
      return Stream.of(
              base,
              base + "s",
              base + "es",
              stem + "ed",
              stem + "ing",
              stem + "ies",
              stem + "ied",
              base + "ing")
          .anyMatch(context.get()::contains);
    }

    /** Returns how well a base is shown, or 0 if that is less than its affix needs. */
    int strength(String base, Affix affix) {
      int strength = linked.get().contains(base) ? 3 : mentions(base) ? 2 : 1;
      return strength > List.of("none", "gloss", "link").indexOf(affix.evidence) ? strength : 0;
    }
  }
}
