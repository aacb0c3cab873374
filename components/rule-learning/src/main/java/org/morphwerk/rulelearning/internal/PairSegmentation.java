package org.morphwerk.rulelearning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.support.pairs.EditSequence;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.Letters;
import org.morphwerk.twolevel.support.StemChange;

/**
 * Segments pairs for the ranked method, in which a stem may be only a part of its source: kazmak,
 * kaz+ıyor.
 */
final class PairSegmentation {
  /**
   * Letters that are dropped from the source count as an ending, not as a stem change, if this many
   * words lose them.
   */
  private static final int LEAST_WORDS = 2;

  /** An insertion is a prefix behind a particle only if this many letters follow it unchanged. */
  private static final int LEAST_STEM = 3;

  private PairSegmentation() {}

  /**
   * A pair without a first part that moves behind it (machte auf) or before a prefix (aufgemacht).
   */
  private record Core(WordPair rest, String kept, String moved) {}

  /** Segments pairs that are not suppletive. */
  static Map<WordPair, LexicalForm> segment(List<WordPair> pairs) {
    List<Core> cores = pairs.stream().map(PairSegmentation::core).toList();
    List<WordPair> heads = cores.stream().map(core -> mirrored(head(core.rest))).toList();
    List<String> prefixes = AffixEstimates.suffixes(heads);
    List<String> starts = endings(heads, prefixes);
    List<WordPair> tails = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      WordPair rest = cores.get(i).rest;
      // Other differences at the start do not concern the suffix.
      String start = mirrored(heads.get(i).source());
      tails.add(
          new WordPair(
              rest.source().substring(start.length() - shared(heads.get(i))),
              rest.target().substring(heads.get(i).target().length() - shared(heads.get(i))),
              rest.tags()));
    }
    List<String> suffixes = AffixEstimates.suffixes(tails);
    List<String> endings = endings(tails, suffixes);
    Map<WordPair, LexicalForm> found = new HashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      Core core = cores.get(i);
      String source = core.rest.source();
      int from = starts.get(i).length();
      int to = source.length() - endings.get(i).length();
      found.put(
          pairs.get(i),
          new LexicalForm(
              present(core.kept, mirrored(prefixes.get(i))),
              from < to ? source.substring(from, to) : source,
              present(suffixes.get(i), core.moved)));
    }
    return found;
  }

  private static List<String> present(String... morphs) {
    return Arrays.stream(morphs).filter(morph -> !morph.isEmpty()).toList();
  }

  private static int shared(WordPair pair) {
    return Letters.sharedStart(pair.source(), pair.target());
  }

  private static Core core(WordPair pair) {
    String source = pair.source();
    String target = pair.target();
    for (int space = target.indexOf(' '); space > 0; space = target.indexOf(' ', space + 1)) {
      String particle = target.substring(space + 1);
      if (source.startsWith(particle)
          && !target.startsWith(particle)
          && source.length() > particle.length() + 1) {
        return new Core(
            new WordPair(
                source.substring(particle.length()), target.substring(0, space), pair.tags()),
            "",
            " " + particle);
      }
    }
    List<EditSequence.Difference> differences = EditSequence.between(source, target).differences();
    if (!differences.isEmpty()) {
      EditSequence.Difference first = differences.get(0);
      int at = first.at();
      int next = differences.size() > 1 ? differences.get(1).at() : source.length();
      if (at > 0 && first.from().isEmpty() && first.to().length() > 1 && next - at >= LEAST_STEM) {
        return new Core(
            new WordPair(source.substring(at), target.substring(at), pair.tags()),
            source.substring(0, at),
            "");
      }
    }
    return new Core(pair, "", "");
  }

  /** Returns the starts of two words, as far as the first letter that they share. */
  private static WordPair head(WordPair pair) {
    StringBuilder source = new StringBuilder();
    StringBuilder target = new StringBuilder();
    for (Column step : EditSequence.between(pair.source(), pair.target()).steps()) {
      if (step.lexical() != Column.NOTHING) {
        source.appendCodePoint(step.lexical());
      }
      if (step.surface() != Column.NOTHING) {
        target.appendCodePoint(step.surface());
      }
      if (!step.isSpecial()) {
        return new WordPair(source.toString(), target.toString(), pair.tags());
      }
    }
    return new WordPair("", "", pair.tags());
  }

  private static WordPair mirrored(WordPair pair) {
    return new WordPair(mirrored(pair.source()), mirrored(pair.target()), pair.tags());
  }

  private static String mirrored(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  /** Returns what the lexicon takes from the end of each source. One letter is left to a rule. */
  private static List<String> endings(List<WordPair> pairs, List<String> suffixes) {
    List<StemChange> changes = new ArrayList<>();
    Map<String, Set<String>> losers = new HashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      String target = pairs.get(i).target();
      String stem = target.substring(0, target.length() - suffixes.get(i).length());
      StemChange change = StemChange.between(pairs.get(i).source(), stem);
      changes.add(change);
      if (change.isCut()) {
        losers
            .computeIfAbsent(change.end().removed(), k -> new HashSet<>())
            .add(pairs.get(i).source());
      }
    }
    List<String> endings = new ArrayList<>();
    for (StemChange change : changes) {
      String lost = change.end().removed();
      while (!change.isCut()
          && !lost.isEmpty()
          && losers.getOrDefault(lost, Set.of()).size() < LEAST_WORDS) {
        lost = lost.substring(1);
      }
      endings.add(lost.codePointCount(0, lost.length()) > 1 ? lost : "");
    }
    return endings;
  }

  /**
   * Returns a segmentation that needs no rule: what was inserted joins an affix, and what was lost
   * at an end leaves the stem. There is none if the stem changes otherwise.
   */
  static Optional<LexicalForm> plain(LexicalForm morphs, List<String> pieces) {
    int at = morphs.prefixes().size();
    String stem = morphs.stem();
    String written = pieces.get(at);
    List<String> prefixes = new ArrayList<>(pieces.subList(0, at));
    List<String> suffixes = new ArrayList<>(pieces.subList(at + 1, pieces.size()));
    if (StemChange.between(stem, written).added() > 0
        && written.startsWith(stem)
        && !suffixes.isEmpty()) {
      suffixes.set(0, written.substring(stem.length()) + suffixes.get(0));
      written = stem;
    }
    LexicalForm plain = new LexicalForm(prefixes, written, suffixes);
    return stem.contains(written) && !plain.morphs().contains("") && !plain.equals(morphs)
        ? Optional.of(plain)
        : Optional.empty();
  }
}
