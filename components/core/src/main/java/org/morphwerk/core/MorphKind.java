package org.morphwerk.core;

import java.util.Locale;

/** What a morph does in its word. */
public enum MorphKind {
  /** An affix before the root: <i>un</i>kind. */
  PREFIX,
  /** A root; a compound has several. */
  ROOT,
  /** An affix that makes a new word: kind<i>ness</i>. */
  DERIVATIONAL,
  /** An affix that makes a form of the same word: dog<i>s</i>. */
  INFLECTIONAL,
  /** An affix after the root, from a model that cannot tell derivation from inflection. */
  SUFFIX,
  /** A word that leans on its neighbour: dog<i>'s</i>. */
  CLITIC,
  /** A joint in a compound: Arbeit<i>s</i>zeit, or a hyphen. */
  LINKING,
  /** The template into which a Semitic root is set. */
  PATTERN,
  /** The vowels that fill such a template. */
  VOCALISM;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the name in lower case, as the CAS and all output formats have it. */
  public String label() {
    return label;
  }
}
