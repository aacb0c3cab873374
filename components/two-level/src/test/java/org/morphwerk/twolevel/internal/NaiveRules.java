package org.morphwerk.twolevel.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.twolevel.internal.syntax.Regex;
import org.morphwerk.twolevel.internal.syntax.SourceFile;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;
import org.morphwerk.twolevel.internal.syntax.TwolcParser;

/** Applies two-level rules by trying every string of pairs against every rule, with no automata. */
final class NaiveRules {
  private static final Pair EDGE = new Pair(".#.", ".#.");

  private final TwolcFile file;
  private final Set<Pair> feasible = new LinkedHashSet<>();

  private record Pair(String lexical, String surface) {}

  NaiveRules(String twolc) {
    file = TwolcParser.parse(new SourceFile("a.twol", twolc), new ErrorCollector());
    Consumer<Regex> collect =
        leaf -> {
          Regex.Pair pair = sides(leaf);
          if (Stream.of(pair.upper(), pair.lower())
              .allMatch(atom -> atom.text().matches("[a-z0]"))) {
            feasible.add(new Pair(pair.upper().text(), pair.lower().text()));
          }
        };
    file.alphabet().forEach(collect);
    file.rules().forEach(rule -> rule.forEachExpression(regex -> regex.forEachLeaf(collect)));
  }

  /**
   * Returns each surface with at most one insertion, and those of the words that the rules let have
   * it.
   */
  Map<String, Set<String>> analyses(List<String> words) {
    Map<String, Set<String>> analyses = new TreeMap<>();
    for (String word : words) {
      for (List<Pair> pairs : candidates(word)) {
        String surface =
            pairs.stream()
                .map(Pair::surface)
                .filter(symbol -> symbol.matches("[a-z]"))
                .collect(Collectors.joining());
        Set<String> found = analyses.computeIfAbsent(surface, key -> new TreeSet<>());
        if (!found.contains(word) && file.rules().stream().allMatch(rule -> allows(rule, pairs))) {
          found.add(word);
        }
      }
    }
    return analyses;
  }

  private List<List<Pair>> candidates(String word) {
    List<List<Pair>> strings = List.of(List.of(EDGE));
    for (String letter : (word + "#").split("")) {
      List<Pair> choices =
          letter.equals("#")
              ? List.of(EDGE)
              : letter.equals("q")
                  ? List.of(new Pair("q", "q"))
                  : feasible.stream().filter(pair -> pair.lexical().equals(letter)).toList();
      strings =
          strings.stream()
              .flatMap(start -> choices.stream().map(pair -> with(start, start.size(), pair)))
              .toList();
    }
    List<List<Pair>> all = new ArrayList<>(strings);
    for (List<Pair> pairs :
        feasible.contains(new Pair("0", "x")) ? strings : List.<List<Pair>>of()) {
      IntStream.rangeClosed(0, pairs.size())
          .forEach(at -> all.add(with(pairs, at, new Pair("0", "x"))));
    }
    return all;
  }

  private static List<Pair> with(List<Pair> pairs, int at, Pair pair) {
    List<Pair> longer = new ArrayList<>(pairs);
    longer.add(at, pair);
    return longer;
  }

  private boolean allows(TwolcFile.Rule rule, List<Pair> pairs) {
    boolean restricts =
        rule.arrow() == TwolcFile.Arrow.RESTRICTS || rule.arrow() == TwolcFile.Arrow.BOTH;
    boolean coerces =
        rule.arrow() == TwolcFile.Arrow.COERCES || rule.arrow() == TwolcFile.Arrow.BOTH;
    for (Pair centre :
        feasible.stream().filter(pair -> matches(rule.centre(), List.of(pair))).toList()) {
      for (int at = 0; at <= pairs.size(); at++) {
        Pair found = at < pairs.size() ? pairs.get(at) : EDGE;
        boolean broken =
            found.equals(centre)
                ? (restricts && !licensed(centre, pairs, at))
                    || (rule.arrow() == TwolcFile.Arrow.EXCLUDES
                        && applies(rule, pairs, at, at + 1))
                : coerces
                    && found.lexical().equals(centre.lexical())
                    && applies(rule, pairs, at, at + 1);
        if (broken || (coerces && centre.lexical().equals("0") && applies(rule, pairs, at, at))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean licensed(Pair centre, List<Pair> pairs, int at) {
    return file.rules().stream()
        .anyMatch(
            rule ->
                rule.arrow().toString().endsWith("=>")
                    && matches(rule.centre(), List.of(centre))
                    && applies(rule, pairs, at, at + 1));
  }

  private boolean applies(TwolcFile.Rule rule, List<Pair> pairs, int from, int to) {
    Predicate<TwolcFile.Context> fits =
        context ->
            IntStream.rangeClosed(0, from)
                    .anyMatch(start -> matches(context.left(), pairs.subList(start, from)))
                && IntStream.rangeClosed(to, pairs.size())
                    .anyMatch(end -> matches(context.right(), pairs.subList(to, end)));
    return rule.contexts().stream().anyMatch(fits) && rule.exceptions().stream().noneMatch(fits);
  }

  private static Regex.Pair sides(Regex leaf) {
    return leaf instanceof Regex.Atom atom ? new Regex.Pair(atom, atom) : (Regex.Pair) leaf;
  }

  private boolean is(Regex.Atom atom, String symbol) {
    return atom.kind() == Regex.Kind.ANY
        || file.sets().getOrDefault(atom.text(), List.of(atom)).stream()
            .anyMatch(member -> member.text().equals(symbol));
  }

  private static boolean splits(
      List<Pair> pairs, int least, Predicate<List<Pair>> head, Predicate<List<Pair>> tail) {
    return IntStream.rangeClosed(least, pairs.size())
        .anyMatch(
            cut -> head.test(pairs.subList(0, cut)) && tail.test(pairs.subList(cut, pairs.size())));
  }

  private boolean matches(Regex regex, List<Pair> pairs) {
    if (regex instanceof Regex.Atom atom && file.definitions().containsKey(atom.text())) {
      return matches(file.definitions().get(atom.text()), pairs);
    } else if (regex instanceof Regex.Joined joined) {
      return joined(joined.joiner(), joined.parts(), pairs);
    } else if (regex instanceof Regex.Repeated repeated) {
      Regex fewer =
          new Regex.Repeated(
              repeated.part(),
              Math.max(0, repeated.least() - 1),
              Math.max(-1, repeated.most() - 1));
      return (repeated.least() == 0 && pairs.isEmpty())
          || (repeated.most() != 0
              && splits(
                  pairs,
                  repeated.least() > 0 ? 0 : 1,
                  head -> matches(repeated.part(), head),
                  tail -> matches(fewer, tail)));
    } else if (regex instanceof Regex.Unary unary) {
      Predicate<List<Pair>> contains =
          all ->
              splits(
                  all,
                  0,
                  head -> true,
                  rest -> splits(rest, 0, middle -> matches(unary.part(), middle), tail -> true));
      return switch (unary.operator()) {
        case COMPLEMENT -> !matches(unary.part(), pairs);
        case TERM_COMPLEMENT -> pairs.size() == 1 && !matches(unary.part(), pairs);
        case CONTAINS -> contains.test(pairs);
        default -> contains.test(pairs) && !splits(pairs, 0, contains, contains);
      };
    }
    return pairs.size() == 1
        && is(sides(regex).upper(), pairs.get(0).lexical())
        && is(sides(regex).lower(), pairs.get(0).surface());
  }

  private boolean joined(Regex.Joiner joiner, List<Regex> parts, List<Pair> pairs) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? pairs.isEmpty() : matches(parts.get(0), pairs);
    }
    Predicate<List<Pair>> left = some -> joined(joiner, parts.subList(0, parts.size() - 1), some);
    Predicate<List<Pair>> right = some -> matches(parts.get(parts.size() - 1), some);
    return switch (joiner) {
      case CONCATENATION -> splits(pairs, 0, left, right);
      case UNION -> left.test(pairs) || right.test(pairs);
      case INTERSECTION -> left.test(pairs) && right.test(pairs);
      case DIFFERENCE -> left.test(pairs) && !right.test(pairs);
      default -> ignoring(List.of(), pairs, left, right);
    };
  }

  private static boolean ignoring(
      List<Pair> kept, List<Pair> rest, Predicate<List<Pair>> host, Predicate<List<Pair>> ignored) {
    if (rest.isEmpty()) {
      return host.test(kept);
    }
    return ignoring(
            with(kept, kept.size(), rest.get(0)), rest.subList(1, rest.size()), host, ignored)
        || splits(rest, 1, ignored, tail -> ignoring(kept, tail, host, ignored));
  }
}
