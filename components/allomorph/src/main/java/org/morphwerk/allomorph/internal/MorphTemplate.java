package org.morphwerk.allomorph.internal;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Span;
import org.morphwerk.support.text.SuffixEdit;

/**
 * The position and properties of a morph inside an allomorph, independent of any word. A negative
 * edge counts from the end of the allomorph, which is -1, so that words of any length share their
 * templates.
 *
 * @param inner the edges between {@code begin} and {@code end} of a morph with several spans
 */
record MorphTemplate(
    int begin,
    int end,
    List<Integer> inner,
    MorphKind kind,
    SuffixEdit lexical,
    List<String> tags) {
  private static final int SHORT = 16;

  /** The spans within short words, which all their morphs share. */
  private static final List<List<Span>> SPANS = new ArrayList<>();

  static {
    for (int cell = 0; cell < SHORT * SHORT; cell++) {
      SPANS.add(List.of(new Span(cell / SHORT, Math.max(cell / SHORT, cell % SHORT))));
    }
  }

  /**
   * Returns the pieces for the morphs that lie in a stretch of a word. Edges count from the left up
   * to its last root, and from the right after that.
   */
  static List<MorphTemplate> of(List<Morph> morphs, int from, int to) {
    int turn = from;
    for (Morph morph : morphs) {
      turn =
          morph.kind() == MorphKind.ROOT && morph.begin() < to
              ? Math.max(turn, morph.begin())
              : turn;
    }
    List<MorphTemplate> pieces = new ArrayList<>(2);
    for (Morph morph : morphs) {
      if (morph.begin() >= from && morph.begin() < to) {
        List<Integer> edges = new ArrayList<>(2);
        for (Span span : morph.spans()) {
          edges.add(span.begin() <= turn ? span.begin() - from : span.begin() - to - 1);
          edges.add(span.end() <= turn ? span.end() - from : span.end() - to - 1);
        }
        pieces.add(
            new MorphTemplate(
                edges.get(0),
                edges.get(edges.size() - 1),
                List.copyOf(edges.subList(1, edges.size() - 1)),
                morph.kind(),
                SuffixEdit.between(morph.surface(), morph.lexicalForm()).forAnyEnding(),
                morph.tags()));
      }
    }
    return List.copyOf(pieces);
  }

  private static int offset(int edge, int from, int to) {
    return edge < 0 ? Math.max(from, to + 1 + edge) : Math.min(to, from + edge);
  }

  /** Puts the morphs of some pieces into an array before an index, and returns where they start. */
  static int fill(
      Morph[] morphs,
      int before,
      List<MorphTemplate> pieces,
      String word,
      String written,
      int from,
      int to) {
    int first = before - pieces.size();
    for (int i = 0; i < pieces.size(); i++) {
      morphs[first + i] = pieces.get(i).in(word, written, from, to);
    }
    return first;
  }

  /**
   * Returns the morph, for an allomorph that stands in a stretch of a word.
   *
   * @param written the word as it was given, perhaps with other capitals
   */
  Morph in(String word, String written, int from, int to) {
    int first = offset(begin, from, to);
    if (inner.isEmpty()) {
      int last = Math.max(first, offset(end, from, to));
      String surface = word.substring(first, last);
      return new Morph(
          written.equals(word) ? surface : written.substring(first, last),
          lexical.apply(surface),
          kind,
          first < SHORT && last < SHORT
              ? SPANS.get(first * SHORT + last)
              : List.of(new Span(first, last)),
          tags);
    }
    List<Span> spans = new ArrayList<>();
    StringBuilder surface = new StringBuilder();
    StringBuilder given = new StringBuilder();
    for (int i = 0; i <= inner.size(); i += 2) {
      int left = i == 0 ? first : offset(inner.get(i - 1), from, to);
      int right = Math.max(left, offset(i == inner.size() ? end : inner.get(i), from, to));
      spans.add(new Span(left, right));
      surface.append(word, left, right);
      given.append(written, left, right);
    }
    return new Morph(given.toString(), lexical.apply(surface.toString()), kind, spans, tags);
  }
}
