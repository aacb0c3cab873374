package org.morphwerk.twolevel.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The syntax tree of one or more lexc files.
 *
 * @param lexicons in the order of their first mention; those of one name are joined
 */
public record LexcFile(
    Set<String> multicharSymbols, Map<String, Regex> definitions, Map<String, Lexicon> lexicons) {
  /** The continuation that ends a word. */
  public static final String END = "#";

  /**
   * In a form: a 0 that was not escaped, and so is nothing unless it is part of a longer symbol.
   */
  public static final char ZERO = '\0';

  /** A LEXICON section. */
  public record Lexicon(String name, SourceOffset spot, List<Entry> entries) {}

  /**
   * An entry: two forms with their escapes undone, or else an expression.
   *
   * @param continuationOffset where the continuation's name stands, in the file of {@code spot}
   */
  public record Entry(
      String upper,
      String lower,
      @Nullable Regex regex,
      String continuation,
      float weight,
      SourceOffset spot,
      int continuationOffset) {}

  /** Returns the lexicon in which words start: Root, or else the first. */
  public Lexicon root() {
    return lexicons.getOrDefault("Root", lexicons.values().iterator().next());
  }
}
