package org.morphwerk.core.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of the text that holds one word, or several as "don't" and "zum" do. Words that spell
 * their token each cover their own part of it; otherwise each covers all of it.
 *
 * @param words at least one
 */
public record Token(List<Word> words) {
  /** Copies the list, and refuses an empty one. */
  public Token {
    words = List.copyOf(words);
    if (words.isEmpty()) {
      throw new IllegalArgumentException("a token needs a word");
    }
  }

  /** Returns the token of one word that covers part of a text. */
  public static Token of(String text, int begin, int end) {
    return new Token(List.of(new Word(begin, end, Analysis.of(text.substring(begin, end)))));
  }

  /** Returns a token that covers part of a text, and whose words have these forms. */
  public static Token of(String text, int begin, int end, List<String> forms) {
    boolean spelt = String.join("", forms).equals(text.substring(begin, end));
    List<Word> words = new ArrayList<>(forms.size());
    int at = begin;
    for (String form : forms) {
      words.add(
          spelt
              ? new Word(at, at + form.length(), Analysis.of(form))
              : new Word(begin, end, Analysis.of(form)));
      at += form.length();
    }
    return new Token(words);
  }

  /** Returns the UTF-16 offset of its first character. */
  public int begin() {
    return words.get(0).begin();
  }

  /** Returns the offset after its last character. */
  public int end() {
    return words.get(words.size() - 1).end();
  }
}
