package org.morphwerk.twolevel.internal.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.rules.FeasiblePairs;
import org.morphwerk.support.Choices;
import org.morphwerk.twolevel.internal.syntax.Regex;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;

/**
 * The feasible pairs of a twolc file, and the pairs that each leaf of its expressions stands for.
 * As in HFST, a pair of two symbols is feasible if it stands anywhere in the file.
 */
public final class RuleAlphabet {
  private final TwolcFile file;
  private final Symbols symbols;
  private final FeasiblePairs pairs = new FeasiblePairs();

  /** The pair of each diacritic, which is with nothing. */
  private final BitSet diacritics = new BitSet();

  private final Set<Regex.Atom> members = new HashSet<>();
  private final Set<String> declared = new LinkedHashSet<>();
  private final Map<String, BitSet> meanings = new ConcurrentHashMap<>();

  RuleAlphabet(TwolcFile file, Symbols symbols, Warnings warnings) {
    this.file = file;
    this.symbols = symbols;
    for (Regex.Atom diacritic : file.diacritics()) {
      declared.add(diacritic.text());
      diacritics.set(pairs.add(symbol(diacritic), Symbols.EPSILON));
    }
    for (Regex leaf : file.alphabet()) {
      declared.addAll(List.of(sides(leaf).upper().text(), sides(leaf).lower().text()));
      add(sides(leaf));
    }
    file.sets().values().forEach(members::addAll);
    int declaredPairs = pairs.size();
    Set<String> reported = new HashSet<>();
    List<Regex> leaves = new ArrayList<>();
    file.definitions().values().forEach(regex -> regex.forEachLeaf(leaves::add));
    file.rules().forEach(rule -> rule.forEachExpression(regex -> regex.forEachLeaf(leaves::add)));
    for (Regex leaf : leaves) {
      Regex.Pair pair = sides(leaf);
      if (definition(leaf) != null) {
        continue;
      }
      boolean upperNamed = isDeclared(pair.upper(), reported, warnings);
      boolean named = isDeclared(pair.lower(), reported, warnings) && upperNamed;
      int before = pairs.size();
      if (isSymbol(pair.upper())
          && isSymbol(pair.lower())
          && add(pair) == before
          && named
          && pair.upper().kind() != Regex.Kind.HASH) {
        warnings.add(
            Warnings.Kind.PAIR, pair.upper().spot(), () -> undeclared(before, declaredPairs));
      }
    }
    for (Regex leaf : leaves) {
      Regex.Pair pair = sides(leaf);
      String text =
          leaf instanceof Regex.Atom
              ? pair.upper().text()
              : pair.upper().text() + ":" + pair.lower().text();
      boolean fresh =
          !reported.contains(pair.upper().text()) && !reported.contains(pair.lower().text());
      if (definition(leaf) == null
          && !isEmptyString(leaf)
          && meaning(leaf).isEmpty()
          && fresh
          && reported.add(text)) {
        warnings.add(
            Warnings.Kind.PAIR,
            pair.upper().spot(),
            () -> "no pair of the Alphabet or of a rule fits " + text + ", so it matches nothing");
      }
    }
    file.sets().values().stream()
        .flatMap(List::stream)
        .filter(
            member -> symbols.find(member.text()) < 0 || !pairs.knows(symbols.find(member.text())))
        .forEach(member -> isDeclared(member, reported, warnings));
    file.rules().stream()
        .filter(rule -> rule.contexts().isEmpty())
        .map(TwolcFile.Rule::spot)
        .distinct()
        .forEach(
            spot -> warnings.add(Warnings.Kind.DOUBTFUL, spot, () -> "this rule has no context"));
  }

  /** A name of several letters that nothing declares is likelier a misspelt set than a symbol. */
  private boolean isDeclared(Regex.Atom atom, Set<String> reported, Warnings warnings) {
    String text = atom.text();
    if (atom.kind() != Regex.Kind.NAME
        || text.codePointCount(0, text.length()) == 1
        || declared.contains(text)
        || isSetBefore(atom)) {
      return true;
    }
    if (reported.add(text)) {
      List<String> names =
          Stream.of(
                  file.sets().keySet().stream(),
                  file.definitions().keySet().stream(),
                  declared.stream().filter(name -> name.length() > 1))
              .flatMap(some -> some)
              .filter(name -> !name.equals(text))
              .toList();
      warnings.add(
          Warnings.Kind.SET,
          atom.spot(),
          () ->
              "this is taken for one symbol, since it is not declared: "
                  + Choices.unknown("set or symbol", text, names));
    }
    return false;
  }

  /** Within a set, the name of a later one is only a symbol. */
  private boolean isSetBefore(Regex.Atom name) {
    return file.sets().containsKey(name.text()) && !members.contains(name);
  }

  private String undeclared(int pair, int declaredPairs) {
    String others =
        Arrays.stream(pairs.of(pairs.lexical(pair)))
            .filter(other -> other < declaredPairs && other > FeasiblePairs.EDGE)
            .mapToObj(this::text)
            .collect(Collectors.joining(" "));
    return "the pair "
        + text(pair)
        + " is not in the Alphabet, and becomes feasible by standing here"
        + (others.isEmpty() ? "" : "; declared are " + others);
  }

  private static Regex.Pair sides(Regex leaf) {
    return leaf instanceof Regex.Atom atom ? new Regex.Pair(atom, atom) : (Regex.Pair) leaf;
  }

  private boolean isSymbol(Regex.Atom atom) {
    return atom.kind() != Regex.Kind.ANY
        && atom.kind() != Regex.Kind.EDGE
        && !(atom.kind() == Regex.Kind.NAME && file.sets().containsKey(atom.text()));
  }

  private int symbol(Regex.Atom atom) {
    return atom.kind() == Regex.Kind.ZERO
        ? Symbols.EPSILON
        : atom.kind() == Regex.Kind.EDGE ? Symbols.EDGE : symbols.number(atom.text());
  }

  private int add(Regex.Pair pair) {
    int lexical = symbol(pair.upper());
    return isEmptyString(pair) || diacritic(lexical) >= 0 || lexical == Symbols.EDGE
        ? -1
        : pairs.add(lexical, symbol(pair.lower()));
  }

  private int diacritic(int symbol) {
    int pair = pairs.find(symbol, Symbols.EPSILON);
    return pair >= 0 && diacritics.get(pair) ? pair : -1;
  }

  /** Returns the expression that a leaf names, if it does. */
  @Nullable Regex definition(Regex leaf) {
    return leaf instanceof Regex.Atom atom && atom.kind() == Regex.Kind.NAME
        ? file.definitions().get(atom.text())
        : null;
  }

  static boolean isEmptyString(Regex leaf) {
    return sides(leaf).upper().kind() == Regex.Kind.ZERO
        && sides(leaf).lower().kind() == Regex.Kind.ZERO;
  }

  /** Tells whether a leaf is {@code ?}, which covers diacritics without making a rule see them. */
  static boolean isAnyPair(Regex leaf) {
    return sides(leaf).upper().kind() == Regex.Kind.ANY
        && sides(leaf).lower().kind() == Regex.Kind.ANY;
  }

  /** Returns the pairs that a leaf stands for. Do not change the set. */
  BitSet meaning(Regex leaf) {
    Regex.Pair pair = sides(leaf);
    String key =
        pair.upper().kind()
            + pair.upper().text()
            + "\n"
            + pair.lower().kind()
            + pair.lower().text();
    return meanings.computeIfAbsent(key, unused -> match(pair));
  }

  private BitSet match(Regex.Pair leaf) {
    IntPredicate upper = side(leaf.upper());
    IntPredicate lower = side(leaf.lower());
    BitSet found = new BitSet();
    for (int pair = 0; pair < pairs.size(); pair++) {
      if (diacritics.get(pair)) {
        found.set(
            pair,
            upper.test(pairs.lexical(pair))
                && (leaf.upper().kind() != Regex.Kind.ANY || isAnyPair(leaf)));
      } else {
        found.set(pair, upper.test(pairs.lexical(pair)) && lower.test(pairs.surface(pair)));
      }
    }
    if (leaf.upper().kind() == Regex.Kind.HASH || leaf.upper().kind() == Regex.Kind.EDGE) {
      found.set(FeasiblePairs.EDGE);
    }
    return found;
  }

  private IntPredicate side(Regex.Atom atom) {
    if (atom.kind() == Regex.Kind.ANY) {
      return symbol -> true;
    }
    List<Regex.Atom> named =
        atom.kind() == Regex.Kind.NAME
            ? file.sets().getOrDefault(atom.text(), List.of(atom))
            : List.of(atom);
    BitSet set = new BitSet();
    // A symbol that only a set has stays unknown, so it is looked for and not added.
    named.stream()
        .mapToInt(
            member ->
                member.kind() == Regex.Kind.ZERO || member.kind() == Regex.Kind.EDGE
                    ? symbol(member)
                    : symbols.find(member.text()))
        .filter(symbol -> symbol >= 0)
        .forEach(set::set);
    return set::get;
  }

  public FeasiblePairs pairs() {
    return pairs;
  }

  BitSet diacritics() {
    return diacritics;
  }

  /** Returns the symbols of several characters on the lexical side. */
  Set<String> longSymbols() {
    return IntStream.range(0, pairs.size())
        .map(pairs::lexical)
        .filter(symbols::isMultiCharacter)
        .mapToObj(symbols::text)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Writes a pair as a rule would. */
  public String text(int pair) {
    if (pair <= FeasiblePairs.EDGE) {
      return pair == FeasiblePairs.EDGE ? ".#." : "?";
    }
    return PairText.of(symbols, pairs.lexical(pair), pairs.surface(pair));
  }
}
