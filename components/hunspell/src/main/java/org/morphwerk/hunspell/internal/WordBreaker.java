package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;

/** Analyses an unlisted word as pieces between its hyphens or other BREAK points. */
final class WordBreaker {
  private static final int MOST_POINTS = 9;
  private static final List<String> USUAL = List.of("-", "^-", "-$");

  private final List<String> points;
  private final String pointLetters;
  private final boolean hungarian;

  WordBreaker(Directives options) {
    points =
        options.has("BREAK")
            ? options.lines("BREAK").stream()
                .map(line -> Directives.cell(line, 0))
                .filter(point -> !point.isEmpty())
                .toList()
            : USUAL;
    pointLetters = String.join("", points);
    hungarian = options.language.equals("hu");
  }

  /** Tells whether a word has a letter of any point, without which it cannot be broken. */
  boolean mayBreak(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (pointLetters.indexOf(word.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the readings of a word, given a way to those of its pieces. */
  List<Reading> readings(String word, Function<String, List<Reading>> pieces) {
    int count = 0;
    for (String point : points) {
      for (int at = word.indexOf(point); at >= 0; at = word.indexOf(point, at + point.length())) {
        count++;
      }
    }
    List<Reading> found = List.of();
    for (int i = 0; i < points.size() && found.isEmpty() && count <= MOST_POINTS; i++) {
      found = atEdge(word, points.get(i), pieces);
    }
    for (int i = 0; i < points.size() && found.isEmpty() && count <= MOST_POINTS; i++) {
      String point = points.get(i);
      int first = word.indexOf(point);
      // The second point comes first, so that e-mail may start a longer word.
      if (first > 0) {
        found = inside(word, word.indexOf(point, first + 1), point, pieces);
        found = found.isEmpty() ? inside(word, first, point, pieces) : found;
      }
    }
    return found;
  }

  private static List<Reading> atEdge(
      String word, String point, Function<String, List<Reading>> pieces) {
    int letters = point.length() - 1;
    if (letters == 0 || letters >= word.length()) {
      return List.of();
    }
    if (point.startsWith("^") && word.startsWith(point.substring(1))) {
      return pieces.apply(word.substring(letters)).stream()
          .map(reading -> joined(word, "", List.of(joint(word, 0, letters)), reading, letters))
          .toList();
    }
    return point.endsWith("$") && word.endsWith(point.substring(0, letters))
        ? pieces.apply(word.substring(0, word.length() - letters)).stream()
            .map(reading -> joined(word, "", List.of(), reading, 0))
            .toList()
        : List.of();
  }

  private List<Reading> inside(
      String word, int at, String point, Function<String, List<Reading>> pieces) {
    int rest = at + point.length();
    List<Reading> tails =
        at > 0 && rest < word.length() ? pieces.apply(word.substring(rest)) : List.of();
    List<Reading> heads = tails.isEmpty() ? List.of() : pieces.apply(word.substring(0, at));
    boolean withPoint = !tails.isEmpty() && heads.isEmpty() && hungarian && point.equals("-");
    heads = withPoint ? pieces.apply(word.substring(0, rest)) : heads;
    if (heads.isEmpty()) {
      return List.of();
    }
    List<Morph> before = new ArrayList<>(heads.get(0).morphs());
    if (!withPoint) {
      before.add(joint(word, at, rest));
    }
    return tails.stream()
        .map(tail -> joined(word, word.substring(0, rest), before, tail, rest))
        .toList();
  }

  private static Morph joint(String word, int begin, int end) {
    return Morph.of(word, begin, end, word.substring(begin, end), MorphKind.LINKING);
  }

  /** Returns the reading of a piece that starts at an offset, as one of the whole word. */
  private static Reading joined(
      String word, String head, List<Morph> before, Reading piece, int offset) {
    List<Morph> morphs = new ArrayList<>(before);
    addMoved(piece.morphs(), offset, morphs);
    int end = morphs.get(morphs.size() - 1).end();
    if (end < word.length()) {
      morphs.add(joint(word, end, word.length()));
    }
    return Reading.builder(head + piece.notation())
        .lemma(head + piece.lemma().orElse(""))
        .pos(piece.pos().orElse(null))
        .morphs(morphs)
        .score(piece.score() - 1)
        .build();
  }

  /** Adds the morphs of a piece of a word that starts at an offset. */
  static void addMoved(List<Morph> piece, int offset, List<Morph> morphs) {
    for (Morph morph : piece) {
      Span span = new Span(morph.begin() + offset, morph.end() + offset);
      morphs.add(
          new Morph(
              morph.surface(), morph.lexicalForm(), morph.kind(), List.of(span), morph.tags()));
    }
  }
}
