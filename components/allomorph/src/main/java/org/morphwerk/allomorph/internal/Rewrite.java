package org.morphwerk.allomorph.internal;

import org.morphwerk.support.text.Letters;

/** Turns one string into another by changing its end, so that many words can share the recipe. */
record Rewrite(int strip, String add) {
  static Rewrite between(String from, String to) {
    int shared = Letters.sharedStart(from, to);
    return new Rewrite(from.length() - shared, to.substring(shared));
  }

  String apply(String text) {
    String kept = strip == 0 ? text : text.substring(0, Math.max(0, text.length() - strip));
    return add.isEmpty() ? kept : kept.concat(add);
  }
}
