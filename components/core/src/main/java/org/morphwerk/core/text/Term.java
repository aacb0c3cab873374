package org.morphwerk.core.text;

import java.util.List;

/**
 * A glossary term in a text, in any inflection. It may be part of a word, as in a compound.
 *
 * @param entry the term as the glossary has it
 * @param translations the glossary's translations of it
 * @param begin the UTF-16 offset of its first character in the {@linkplain Document#text text}
 * @param end the offset after its last character
 * @param cautious whether the match rests on spelling, and not on a model's analysis
 */
public record Term(String entry, List<String> translations, int begin, int end, boolean cautious) {
  /** Copies the list. */
  public Term {
    translations = List.copyOf(translations);
  }
}
