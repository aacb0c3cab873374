package org.morphwerk.terms.internal.match;

import java.util.regex.Pattern;

/** Removes a glossary's remark from the end of a term, as in "Datei (f.)" and "folder(s)". */
public final class Remarks {
  /** Those of "401(k)", "sizeof()" and "Windows (64-bit)" are part of the term. */
  private static final Pattern REMARK =
      Pattern.compile("(?:(?<=\\S) \\([\\p{L}. ,/]+\\)|(?<=\\p{L})\\(e?[sn]\\))$");

  private Remarks() {}

  public static String without(String term) {
    return term.endsWith(")") ? REMARK.matcher(term).replaceFirst("") : term;
  }
}
