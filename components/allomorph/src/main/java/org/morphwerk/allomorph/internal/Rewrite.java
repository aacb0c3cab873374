package org.morphwerk.allomorph.internal;

/** Turns one string into another by changing its end, so that many words can share the recipe. */
record Rewrite(int strip, String add) {
  static Rewrite between(String from, String to) {
    int shared = 0;
    while (shared < Math.min(from.length(), to.length())
        && from.charAt(shared) == to.charAt(shared)) {
      shared++;
    }
    // Half a surrogate pair would not survive in a model file.
    shared -= shared > 0 && Character.isHighSurrogate(from.charAt(shared - 1)) ? 1 : 0;
    return new Rewrite(from.length() - shared, to.substring(shared));
  }

  String apply(String text) {
    String kept = strip == 0 ? text : text.substring(0, Math.max(0, text.length() - strip));
    return add.isEmpty() ? kept : kept.concat(add);
  }
}
