package org.morphwerk.tagger.internal.tokens;

import java.util.BitSet;
import java.util.List;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.corpus.WordEntry;

/**
 * The features for whether a sentence ends between two tokens. It reads them from left to right.
 */
final class SentenceEnds {
  static final TokenView EDGE = new TokenView(0, 0, 0, -2, 0, ' ', false, false);

  private final List<TokenView> tokens;
  private final BitSet spaces;

  /** Where the sentence starts, and what it has had so far. */
  private int start;

  private int brackets;
  private boolean quoted;
  private boolean hasVerb;

  /**
   * What the features use of a token.
   *
   * @param pos its usual part of speech, or -1
   * @param capital its case, and the cases that the vocabulary has it in
   * @param kind the class of its first character
   */
  record TokenView(
      long word,
      long shape,
      long ending,
      int pos,
      int capital,
      char kind,
      boolean isVerb,
      boolean isStop) {
    static TokenView of(String form, Vocabulary vocabulary) {
      String key = vocabulary.spelling().lower(form);
      List<WordEntry> entries = vocabulary.entries(key);
      String usual = entries.isEmpty() ? "" : vocabulary.tags().get(entries.get(0).tag()).pos();
      return new TokenView(
          FeatureList.hash(key),
          FeatureList.hash(Orthography.shape(form)),
          FeatureList.hash(key, key.length() - 2, key.length()),
          vocabulary.usualPos(key),
          4 * Orthography.casing(form) + vocabulary.casings(key),
          Orthography.kind(form.charAt(0)),
          usual.equals("VERB") || usual.equals("AUX"),
          ".!?…。！？؟।".indexOf(form.charAt(form.length() - 1)) >= 0);
    }

    /** Returns its class: a sign's own, or else that of its first character. */
    long broad() {
      return 2L * kind + (isStop ? 1 : 0);
    }

    boolean isWord() {
      return kind == 'x' || kind == 'X' || kind == 'c' || kind == 'd';
    }
  }

  /** Takes the tokens of a paragraph, and those that a space follows. */
  SentenceEnds(List<TokenView> tokens, BitSet spaces) {
    this.tokens = tokens;
    this.spaces = spaces;
  }

  private TokenView get(int at) {
    return at < 0 || at >= tokens.size() ? EDGE : tokens.get(at);
  }

  /** Takes note of a token. This must be called for each, before the place after it is judged. */
  void read(int at) {
    char kind = get(at).kind;
    brackets +=
        kind == '(' || kind == '[' ? 1 : (kind == ')' || kind == ']') && brackets > 0 ? -1 : 0;
    quoted ^= "\"“”„«»".indexOf(kind) >= 0;
    hasVerb |= get(at).isVerb;
  }

  /** Ends the sentence after a token. */
  void end(int at) {
    start = at + 1;
    brackets = 0;
    quoted = false;
    hasVerb = false;
  }

  /** Returns the kind of the place after a token. */
  long kind(int at) {
    return FeatureList.of(3, get(at).broad(), 2 * get(at + 1).broad() + (spaces.get(at) ? 1 : 0));
  }

  /** Tells whether a sign that ends sentences in many languages stands before the place. */
  boolean followsStop(int at) {
    return get(at).isStop || (!get(at).isWord() && get(at - 1).isStop);
  }

  long[] features(int at) {
    TokenView before = get(at - 1);
    TokenView last = get(at);
    TokenView next = get(at + 1);
    TokenView after = get(at + 2);
    long left = last.isWord() ? last.broad() : last.word;
    long right = next.isWord() ? next.broad() : next.word;
    int spacing = (spaces.get(at) ? 1 : 0) + (at > 0 && spaces.get(at - 1) ? 2 : 0);
    int length = FeatureList.bucket(at + 1 - start);
    FeatureList features = new FeatureList();
    features.add(1, spacing, followsStop(at) ? 1 : 0);
    features.add(2, last.word);
    features.add(3, left, right, spacing);
    features.add(4, followsStop(at) ? 1 : 0, right, spacing & 1);
    features.add(5, left, next.word, next.capital);
    features.add(6, before.word, left);
    features.add(7, before.shape, left, right);
    features.add(8, last.shape, next.shape, after.shape);
    features.add(9, left, next.capital);
    features.add(10, last.pos, next.pos, next.capital);
    features.add(11, left, next.pos, after.pos);
    features.add(12, before.pos, last.pos, right);
    features.add(13, last.capital, next.capital, after.capital);
    features.add(14, left, length);
    features.add(15, left, hasVerb ? 1 : 0, right);
    features.add(16, left, 2L * Math.min(brackets, 1) + (quoted ? 1 : 0), right);
    features.add(17, left, get(start).word, Math.min(length, 4));
    features.add(18, get(start).shape, last.shape, length);
    features.add(19, right, after.word, spaces.get(at + 1) ? 1 : 0);
    features.add(20, left, right, after.shape);
    features.add(21, last.ending, right);
    features.add(22, before.ending, left);
    features.add(23, next.word);
    features.add(24, get(at - 2).shape, before.shape, last.shape);
    features.add(25, last.word, right);
    features.add(26, next.shape, after.shape, get(at + 3).shape);
    return features.toArray();
  }
}
