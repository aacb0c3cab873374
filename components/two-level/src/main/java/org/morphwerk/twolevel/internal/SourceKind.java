package org.morphwerk.twolevel.internal;

import java.util.Arrays;
import java.util.Optional;
import org.morphwerk.support.text.TextSource;

/** What a source of {@code compile} is, by its extension. */
enum SourceKind {
  LEXC("lexc", "lex"),
  TWOLC("twol", "twolc"),
  ATT("att"),
  OPTIMIZED_LOOKUP("hfstol", "ol", "ohfst", "hfst"),
  MODEL("mwm");

  private final String extensions;

  SourceKind(String... extensions) {
    this.extensions = String.join("|", extensions);
  }

  static Optional<SourceKind> of(String name) {
    return Arrays.stream(values())
        .filter(kind -> TextSource.hasExtension(name, kind.extensions))
        .findFirst();
  }
}
