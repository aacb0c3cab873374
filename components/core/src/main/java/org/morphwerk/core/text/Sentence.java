package org.morphwerk.core.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.core.spi.Step;

/**
 * A sentence, to which {@linkplain Step steps} add what they find. Its offsets are UTF-16 offsets
 * into the {@linkplain Document#text text of its document}. It is for one thread at a time.
 */
public final class Sentence {
  private final String documentText;
  private final int begin;
  private final int end;
  private final List<Token> tokens;
  private final List<Word> words;
  private List<Phrase> phrases = List.of();
  private List<Chunk> chunks = List.of();
  private List<Term> terms = List.of();
  private List<String> treebankLines = List.of();

  /** Makes a sentence that reaches from the first of its tokens to the last. There must be one. */
  public Sentence(String documentText, List<Token> tokens) {
    this(documentText, tokens.get(0).begin(), tokens.get(tokens.size() - 1).end(), tokens);
  }

  /** Makes a sentence with offsets of its own, which may have no tokens. */
  public Sentence(String documentText, int begin, int end, List<Token> tokens) {
    Objects.checkFromToIndex(begin, end, documentText.length());
    this.documentText = documentText;
    this.begin = begin;
    this.end = end;
    this.tokens = List.copyOf(tokens);
    List<Word> all = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      for (int i = 0; i < token.words().size(); i++) {
        all.add(token.words().get(i));
      }
    }
    words = Collections.unmodifiableList(all);
  }

  /** Returns a sentence of given words, whose text has a space between each two. */
  public static Sentence of(List<String> forms) {
    String text = String.join(" ", forms);
    List<Token> tokens = new ArrayList<>(forms.size());
    int at = 0;
    for (String form : forms) {
      tokens.add(Token.of(text, at, at + form.length()));
      at += form.length() + 1;
    }
    return new Sentence(text, 0, text.length(), tokens);
  }

  /** Returns the sentence as the document has it. */
  public String text() {
    return documentText.substring(begin, end);
  }

  /** Returns the offset of its first character. */
  public int begin() {
    return begin;
  }

  /** Returns the offset after its last character. */
  public int end() {
    return end;
  }

  /** Returns its tokens, from left to right. */
  public List<Token> tokens() {
    return tokens;
  }

  /** Returns the words of all its tokens. */
  public List<Word> words() {
    return words;
  }

  /** Returns the phrases that are part of no other, from left to right. */
  public List<Phrase> phrases() {
    return phrases;
  }

  /** Sets {@link #phrases}. */
  public void setPhrases(List<Phrase> value) {
    phrases = List.copyOf(value);
  }

  /** Returns its chunks, from left to right. They do not overlap. */
  public List<Chunk> chunks() {
    return chunks;
  }

  /** Sets {@link #chunks}. */
  public void setChunks(List<Chunk> value) {
    chunks = List.copyOf(value);
  }

  /** Returns its glossary terms from left to right, the longer first where two begin together. */
  public List<Term> terms() {
    return terms;
  }

  /** Adds terms, except those that it has already. */
  public void addTerms(Collection<Term> found) {
    Set<Term> present = new HashSet<>(terms);
    terms =
        Stream.concat(terms.stream(), found.stream().filter(term -> !present.contains(term)))
            .sorted(Comparator.comparingInt(Term::begin).thenComparingInt(term -> -term.end()))
            .toList();
  }

  /**
   * Returns the lines of CoNLL-U that it was read from, with their comments, ids and dependencies;
   * none if it came from plain text.
   */
  public List<String> treebankLines() {
    return treebankLines;
  }

  /** Sets {@link #treebankLines}. */
  public void setTreebankLines(List<String> value) {
    treebankLines = List.copyOf(value);
  }

  @Override
  public String toString() {
    return text();
  }
}
