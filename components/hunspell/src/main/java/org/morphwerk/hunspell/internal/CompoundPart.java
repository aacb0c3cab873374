package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A word, or one member of a compound.
 *
 * @param text its spelling on its own, which a joint may shorten
 * @param fromEnd how many letters before the end of the whole word it starts
 */
record CompoundPart(AffixedWord form, String text, int fromEnd) {
  /** Returns some parts with another before them. */
  List<CompoundPart> before(List<CompoundPart> rest) {
    List<CompoundPart> parts = new ArrayList<>(rest.size() + 1);
    parts.add(this);
    parts.addAll(rest);
    return parts;
  }
}
