package org.morphwerk.support.text;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A sentence of a CoNLL-U file.
 *
 * @param lines all its lines, with its comments and the blank lines after it
 * @param tokens none if the file has only comments
 */
public record ConlluSentence(List<String> lines, List<Entry> tokens) {
  private static final Pattern PARAGRAPH = Pattern.compile("#\\s*new(par|doc)\\b");
  private static final Pattern TEXT = Pattern.compile("#\\s*text\\s*=(.*)", Pattern.DOTALL);

  /** The columns of a token, those of each of its words, and the number of its first line. */
  public record Entry(List<String> columns, List<List<String>> words, int line) {
    public String form() {
      return columns.get(ConlluColumns.FORM);
    }

    /** Returns the forms of its words. */
    public List<String> forms() {
      return words.stream().map(word -> word.get(ConlluColumns.FORM)).toList();
    }

    public boolean hasSpaceAfter() {
      return !("|" + columns.get(ConlluColumns.MISC) + "|").contains("|SpaceAfter=No|");
    }
  }

  public boolean startsParagraph() {
    return lines.stream()
        .anyMatch(line -> line.startsWith("#") && PARAGRAPH.matcher(line).lookingAt());
  }

  /** Returns what its comment {@code # text} says. */
  public Optional<String> statedText() {
    return lines.stream()
        .filter(line -> line.startsWith("#"))
        .map(TEXT::matcher)
        .filter(Matcher::matches)
        .map(text -> Spaces.strip(text.group(1)))
        .findFirst();
  }

  /**
   * Returns the tokens that a space follows by {@code # text}; nothing if there is no such comment,
   * or the tokens do not spell it.
   */
  public Optional<BitSet> spacesOfText() {
    return statedText().flatMap(this::spacesIn);
  }

  private Optional<BitSet> spacesIn(String text) {
    BitSet spaces = new BitSet();
    int at = 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (!text.startsWith(tokens.get(i).form(), at)) {
        return Optional.empty();
      }
      for (at += tokens.get(i).form().length();
          at < text.length() && Spaces.isSpace(text.charAt(at));
          at++) {
        spaces.set(i);
      }
    }
    if (!tokens.isEmpty()) {
      spaces.set(tokens.size() - 1, tokens.get(tokens.size() - 1).hasSpaceAfter());
    }
    return at == text.length() ? Optional.of(spaces) : Optional.empty();
  }

  /** Returns the tokens that a space follows: by {@code # text}, or else by {@code SpaceAfter}. */
  public BitSet spaces() {
    return spacesOfText()
        .orElseGet(
            () ->
                IntStream.range(0, tokens.size())
                    .filter(i -> tokens.get(i).hasSpaceAfter())
                    .collect(BitSet::new, BitSet::set, BitSet::or));
  }
}
