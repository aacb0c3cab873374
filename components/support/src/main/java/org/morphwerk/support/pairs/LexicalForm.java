package org.morphwerk.support.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lexical forms of a word's morphs. */
public record LexicalForm(List<String> prefixes, String stem, List<String> suffixes) {
  public LexicalForm {
    prefixes = List.copyOf(prefixes);
    suffixes = List.copyOf(suffixes);
  }

  /** Returns a stem with one affix on each side, or none where it is empty. */
  public static LexicalForm of(String prefix, String stem, String suffix) {
    return new LexicalForm(
        prefix.isEmpty() ? List.of() : List.of(prefix),
        stem,
        suffix.isEmpty() ? List.of() : List.of(suffix));
  }

  public static LexicalForm whole(String word) {
    return of("", word, "");
  }

  /** Returns some morphs, of which the one that is most like the source is the stem. */
  static LexicalForm around(String source, List<String> morphs) {
    int stem = 0;
    double best = -1;
    for (int i = 0; i < morphs.size(); i++) {
      String morph = morphs.get(i);
      double likeness =
          EditSequence.between(source, morph).copied()
              - 0.01 * Math.abs(source.length() - morph.length());
      if (likeness > best) {
        best = likeness;
        stem = i;
      }
    }
    return new LexicalForm(
        morphs.subList(0, stem), morphs.get(stem), morphs.subList(stem + 1, morphs.size()));
  }

  public List<String> morphs() {
    List<String> morphs = new ArrayList<>(prefixes);
    morphs.add(stem);
    morphs.addAll(suffixes);
    return morphs;
  }

  /** Returns the symbols that rules see, with the boundaries and the edges of the word. */
  public int[] lexical() {
    IntStream.Builder symbols = IntStream.builder();
    int before = Column.EDGE;
    for (String morph : morphs()) {
      symbols.add(before);
      morph.codePoints().forEach(symbols);
      before = Column.BOUNDARY;
    }
    return symbols.add(Column.EDGE).build().toArray();
  }

  @Override
  public String toString() {
    return morphs().stream()
        .map(morph -> morph.replace("\\", "\\\\").replace("+", "\\+"))
        .collect(Collectors.joining("+"));
  }
}
