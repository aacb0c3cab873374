package org.morphwerk.twolevel.internal.compiler;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.rules.FeasiblePairs;
import org.morphwerk.support.Limit;
import org.morphwerk.twolevel.internal.syntax.Regex;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;

/**
 * Groups the feasible pairs that some rules treat alike, and compiles those rules' contexts into
 * automata over the groups. A grammar has hundreds of pairs but a rule only a dozen groups, which
 * makes compiling fast.
 */
final class PairClasses extends RegexCompiler {
  private final RuleAlphabet alphabet;
  private final int[] labelOfPair;
  private final Map<String, Automaton> definitions = new HashMap<>();
  private final Set<String> defining = new HashSet<>();
  private final Automaton any;
  private int count = 1;

  /**
   * Makes the groups that the rules distinguish, with a group of its own for each pair in {@code
   * singles}.
   */
  PairClasses(RuleAlphabet alphabet, Collection<TwolcFile.Rule> rules, BitSet singles) {
    super(Limit.RULE_STATES);
    this.alphabet = alphabet;
    labelOfPair = new int[alphabet.pairs().size()];
    Arrays.fill(labelOfPair, 1);
    Set<BitSet> distinctions = new LinkedHashSet<>();
    IntStream.concat(
            IntStream.of(FeasiblePairs.EDGE),
            IntStream.concat(singles.stream(), alphabet.diacritics().stream()))
        .forEach(
            pair -> {
              BitSet single = new BitSet();
              single.set(pair);
              distinctions.add(single);
            });
    rules.forEach(
        rule -> forEachLeaf(alphabet, rule, leaf -> distinctions.add(alphabet.meaning(leaf))));
    for (BitSet distinction : distinctions) {
      PairNumbers refined = new PairNumbers();
      Arrays.setAll(
          labelOfPair,
          pair -> refined.number(labelOfPair[pair], distinction.get(pair) ? 1 : 0) + 1);
      count = refined.size();
    }
    any = Automaton.anyOf(IntStream.rangeClosed(1, count).toArray());
  }

  /** Visits the leaves of a rule and of the definitions that it uses. */
  static void forEachLeaf(RuleAlphabet alphabet, TwolcFile.Rule rule, Consumer<Regex> action) {
    Deque<Regex> open = new ArrayDeque<>();
    Set<String> seen = new HashSet<>();
    rule.forEachExpression(open::add);
    while (!open.isEmpty()) {
      open.remove()
          .forEachLeaf(
              leaf -> {
                Regex definition = alphabet.definition(leaf);
                if (definition == null) {
                  action.accept(leaf);
                } else if (seen.add(((Regex.Atom) leaf).text())) {
                  open.add(definition);
                }
              });
    }
  }

  int count() {
    return count;
  }

  /** Returns the label that stands in a context where the centre would. */
  int centreMark() {
    return count + 1;
  }

  int label(int pair) {
    return labelOfPair[pair];
  }

  /** Returns a pair of a class: if it can, one of two equal symbols that the file declares. */
  int example(int label) {
    FeasiblePairs pairs = alphabet.pairs();
    return IntStream.range(0, labelOfPair.length)
        .filter(pair -> labelOfPair[pair] == label)
        .boxed()
        .min(
            Comparator.comparing(
                pair -> pair == FeasiblePairs.OTHER || pairs.lexical(pair) != pairs.surface(pair)))
        .orElseThrow();
  }

  Automaton anyOf(BitSet pairs) {
    BitSet labels = new BitSet();
    for (int pair = pairs.nextSetBit(0); pair >= 0; pair = pairs.nextSetBit(pair + 1)) {
      labels.set(labelOfPair[pair]);
    }
    int[] sorted = new int[labels.cardinality()];
    for (int i = 0, label = 0; i < sorted.length; i++) {
      label = labels.nextSetBit(label + 1);
      sorted[i] = label;
    }
    return Automaton.anyOf(sorted);
  }

  @Override
  Automaton any() {
    return any;
  }

  @Override
  Automaton special(Regex leaf) {
    Regex definition = alphabet.definition(leaf);
    if (definition == null) {
      return RuleAlphabet.isEmptyString(leaf)
          ? Automaton.EMPTY_STRING
          : anyOf(alphabet.meaning(leaf));
    }
    Regex.Atom name = (Regex.Atom) leaf;
    Automaton known = definitions.get(name.text());
    if (known == null) {
      if (depth() > Limit.NESTING_DEPTH.value()) {
        throw name.spot()
            .place()
            .error(
                Limit.NESTING_DEPTH.exceeded(
                    "the depth of " + name.text() + " in other definitions"));
      }
      if (!defining.add(name.text())) {
        throw name.spot().place().error("the definition " + name.text() + " uses itself");
      }
      known = minimal(definition);
      definitions.put(name.text(), known);
      defining.remove(name.text());
    }
    return known;
  }

  /** Returns the minimal automaton of the strings in which the mark stands in a context. */
  Automaton context(TwolcFile.Context context) {
    Automaton left =
        algebra.minimalOver(
            algebra.concatenate(List.of(everything(), minimal(context.left()))), count);
    Automaton right =
        algebra.minimalOver(
            algebra.concatenate(List.of(compile(context.right()), everything())), count);
    return algebra.minimal(
        algebra.concatenate(List.of(left, Automaton.string(centreMark()), right)));
  }

  /** Returns the strings with one mark; if {@code words}, only those with an edge at each end. */
  Automaton marked(boolean words) {
    Automaton edge = words ? Automaton.string(label(FeasiblePairs.EDGE)) : Automaton.EMPTY_STRING;
    Automaton inner = words ? algebra.star(algebra.subtract(any, edge)) : everything();
    return algebra.minimal(
        algebra.concatenate(List.of(edge, inner, Automaton.string(centreMark()), inner, edge)));
  }
}
