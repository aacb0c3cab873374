package org.morphwerk.twolevel.internal;

import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.support.text.TextSource;

/** The formats that a two-level model is compiled from, with their extensions. */
enum SourceKind {
  LEXC("lexc|lex"),
  TWOLC("twol|twolc"),
  ATT("att"),
  OPTIMIZED_LOOKUP("hfstol|ol|ohfst|hfst"),
  MODEL("mwm");

  private final String extensions;

  SourceKind(String extensions) {
    this.extensions = extensions;
  }

  boolean matches(String fileName) {
    return TextSource.hasExtension(fileName, extensions);
  }

  static List<String> extensions(SourceKind... kinds) {
    return Stream.of(kinds).flatMap(kind -> Stream.of(kind.extensions.split("\\|"))).toList();
  }
}
