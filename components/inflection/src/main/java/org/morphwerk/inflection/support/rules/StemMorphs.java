package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Span;
import org.morphwerk.support.text.Letters;

/** The morphs inside a stem: those that the word list gives its lemma, fitted to its spelling. */
final class StemMorphs {
  private static final Pattern PIECE =
      Pattern.compile("([^<>+()]+)(?:\\(([^<>+()]+)\\))?([<>+]|$)");

  private StemMorphs() {}

  /**
   * Reads {@code un<happi(happy)>ness} or {@code well+-+known}: a prefix ends with {@code <}, a
   * suffix starts with {@code >}, and a lexical form stands in brackets.
   */
  static List<Morph> parse(String marked, String lemma, SourceLocation place) {
    List<Morph> morphs = new ArrayList<>();
    Matcher piece = PIECE.matcher(marked);
    int at = 0;
    for (int from = 0;
        from < marked.length()
            && piece.region(from, marked.length()).lookingAt()
            && lemma.startsWith(piece.group(1), at);
        from = piece.end()) {
      String surface = piece.group(1);
      MorphKind kind =
          !Letters.any(surface) && surface.length() == 1 && !Character.isDigit(surface.charAt(0))
              ? MorphKind.LINKING
              : piece.group(3).equals("<")
                  ? MorphKind.PREFIX
                  : from > 0 && marked.charAt(from - 1) == '>'
                      ? MorphKind.DERIVATIONAL
                      : MorphKind.ROOT;
      morphs.add(
          Morph.of(
              lemma,
              at,
              at + surface.length(),
              Objects.requireNonNullElse(piece.group(2), surface),
              kind));
      at += surface.length();
      if (at == lemma.length() && piece.end() == marked.length()) {
        return List.copyOf(morphs);
      }
    }
    throw place.error(
        "the morphs must spell '"
            + lemma
            + "', in the manner of un<happi(happy)>ness or light+house");
  }

  /**
   * Returns the morphs for the spans of a form that are its stem. The one that changes gets the
   * tags.
   */
  static List<Morph> of(Lexeme lexeme, String form, List<Span> spans, List<String> tags) {
    List<Morph> parts = lexeme.morphs();
    String lemma = lexeme.lemma();
    if (parts.isEmpty() || spans.size() > 1) {
      StringBuilder surface = new StringBuilder();
      for (Span span : spans) {
        surface.append(form, span.begin(), span.end());
      }
      return List.of(new Morph(surface.toString(), lemma, MorphKind.ROOT, spans, tags));
    }
    int begin = spans.get(0).begin();
    int end = spans.get(0).end();
    // Morphs at either edge that are spelt as in the lemma stay. What lies between is one morph.
    int first = 0;
    int last = parts.size() - 1;
    while (first < last
        && begin + parts.get(first).end() < end
        && form.startsWith(parts.get(first).surface(), begin + parts.get(first).begin())
        && (parts.get(first + 1).kind() != MorphKind.LINKING
            || form.startsWith(parts.get(first + 1).surface(), begin + parts.get(first).end()))) {
      first++;
    }
    int shift = end - lemma.length();
    while (last > first
        && shift + parts.get(last).begin() > begin + parts.get(first).begin()
        && form.startsWith(parts.get(last).surface(), shift + parts.get(last).begin())) {
      last--;
    }
    List<Morph> morphs = new ArrayList<>();
    for (int i = 0; i < parts.size(); i = i == first ? last + 1 : i + 1) {
      Morph part = parts.get(i);
      Morph closing = i == first ? parts.get(last) : part;
      boolean merged = i == first && first < last;
      morphs.add(
          Morph.of(
              form,
              part.begin() + (i <= first ? begin : shift),
              closing.end() + (i < first ? begin : shift),
              merged ? lemma.substring(part.begin(), closing.end()) : part.lexicalForm(),
              merged ? MorphKind.ROOT : part.kind()));
    }
    Morph changed = morphs.get(first);
    morphs.set(
        first,
        new Morph(changed.surface(), changed.lexicalForm(), changed.kind(), changed.spans(), tags));
    return morphs;
  }
}
