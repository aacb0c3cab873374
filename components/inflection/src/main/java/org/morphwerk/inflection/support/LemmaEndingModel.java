package org.morphwerk.inflection.support;

import java.util.List;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Trie;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.support.features.Declarations;

/**
 * Estimates how likely an unknown lemma is in a part of speech, from its last letters and its
 * length. It decides, for example, that {@code blorfed} is a form of {@code blorf} rather than of
 * {@code blorfe}.
 */
public final class LemmaEndingModel {
  private static final int LETTERS = 3;

  /** The log probability of a letter about which nothing is known. */
  private static final double PER_LETTER = -2.3;

  /** How many lemmas it takes before their endings count for more than chance. */
  private static final double SMOOTHING = 2;

  private static final double UNSEEN_LETTER = 0.01;

  /** A tree of the lemmas' last letters, read from the end, with a root for each part of speech. */
  private final Automaton endings;

  private final int[] counts;
  private final int[] roots = new int[Declarations.PARTS_OF_SPEECH.size()];

  private LemmaEndingModel(Automaton endings, int[] counts) {
    this.endings = endings;
    this.counts = counts;
    for (int pos = 0; pos < roots.length; pos++) {
      roots[pos] = endings.next(0, pos + 1);
    }
  }

  public static LemmaEndingModel of(List<Lexeme> words) {
    Trie tree = new Trie();
    IntList counts = new IntList();
    counts.add(0);
    for (Lexeme word : words) {
      for (int letters = 0, node = 0; letters <= LETTERS; letters++) {
        node = tree.follow(node, letters == 0 ? label(word.pos()) : label(word.lemma(), letters));
        if (node == counts.size()) {
          counts.add(0);
        }
        counts.set(node, counts.get(node) + 1);
      }
    }
    return new LemmaEndingModel(tree.build(), counts.toArray());
  }

  private static int label(String pos) {
    return Declarations.numberOf(pos) + 1;
  }

  private static int label(String lemma, int fromEnd) {
    return fromEnd > lemma.length()
        ? 1
        : Character.toLowerCase(lemma.charAt(lemma.length() - fromEnd)) + 2;
  }

  /**
   * Returns the log of a weight times the probability of a lemma in a part of speech, by number.
   */
  double score(String lemma, int pos, double weight) {
    double probability = weight;
    int node = roots[pos];
    for (int letters = 1; letters <= LETTERS; letters++) {
      int context = node < 0 ? 0 : counts[node];
      node = endings.next(node, label(lemma, letters));
      probability *=
          ((node < 0 ? 0 : counts[node]) + SMOOTHING * UNSEEN_LETTER) / (context + SMOOTHING);
    }
    return Math.log(probability) + PER_LETTER * Math.max(0, lemma.length() - LETTERS);
  }

  public void write(ModelOutput out) {
    endings.write(out);
    out.writeInts(counts);
  }

  public static LemmaEndingModel read(ModelInput in) {
    LemmaEndingModel shapes =
        new LemmaEndingModel(Automaton.read(in, Integer.MAX_VALUE), in.readInts());
    in.require(
        shapes.endings.states() == shapes.counts.length,
        "the endings and their counts differ in number");
    return shapes;
  }
}
