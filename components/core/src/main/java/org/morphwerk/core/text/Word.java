package org.morphwerk.core.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.morphwerk.core.Features;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Tagger;

/** A word of a sentence: its offsets into the {@linkplain Document#text text}, and its analysis. */
public final class Word {
  private final int begin;
  private final int end;
  private Analysis analysis;
  private double confidence = Double.NaN;

  /** Makes a word. Its form may differ from the text that it covers, as "dem" does from "zum". */
  public Word(int begin, int end, Analysis analysis) {
    if (begin < 0 || end < begin) {
      throw new IllegalArgumentException("not a span: " + begin + " to " + end);
    }
    this.begin = begin;
    this.end = end;
    this.analysis = requireNonNull(analysis);
  }

  /** Returns the UTF-16 offset of its first character. */
  public int begin() {
    return begin;
  }

  /** Returns the offset after its last character. */
  public int end() {
    return end;
  }

  /** Returns its tags and readings. */
  public Analysis analysis() {
    return analysis;
  }

  /** Replaces the analysis by another of the same form. */
  public void setAnalysis(Analysis value) {
    analysis = requireNonNull(value);
  }

  /**
   * Returns how likely a {@link Tagger} holds it that the tags and the lemma which it chose are all
   * right, from 0 to 1; nothing if no tagger chose any.
   */
  public OptionalDouble confidence() {
    return Double.isNaN(confidence) ? OptionalDouble.empty() : OptionalDouble.of(confidence);
  }

  /** Sets {@link #confidence}. */
  public void setConfidence(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException("not a probability: " + value);
    }
    confidence = value;
  }

  /** Returns {@link Analysis#form}. */
  public String form() {
    return analysis.form();
  }

  /** Returns {@link Analysis#lemma}. */
  public Optional<String> lemma() {
    return analysis.lemma();
  }

  /** Returns {@link Analysis#pos}. */
  public Optional<String> pos() {
    return analysis.pos();
  }

  /** Returns {@link Analysis#features}. */
  public Features features() {
    return analysis.features();
  }

  /** Returns {@link Analysis#morphs}. */
  public List<Morph> morphs() {
    return analysis.morphs();
  }

  /**
   * Tells whether a text spells the form at the word's offsets, ignoring case. Only then does a
   * morph's span, added to {@link #begin}, give its place in that text.
   */
  public boolean isSpeltIn(String text) {
    return form().length() == end - begin
        && text.regionMatches(true, begin, form(), 0, end - begin);
  }

  @Override
  public String toString() {
    return form();
  }
}
