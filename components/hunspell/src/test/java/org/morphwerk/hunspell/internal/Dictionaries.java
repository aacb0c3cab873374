package org.morphwerk.hunspell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.fail;

import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.Source;

/** Makes dictionaries from texts in which a semicolon ends a line. */
final class Dictionaries {
  private Dictionaries() {}

  static HunspellModel of(String affixes, String words) {
    return of(
        lines("SET UTF-8;" + affixes).getBytes(UTF_8),
        lines("1;" + words).getBytes(UTF_8),
        warning -> fail(warning.toString()));
  }

  static HunspellModel of(byte[] affixes, byte[] words, Consumer<Diagnostic> warnings) {
    RawText text = RawText.ofAffixes("x.aff", affixes);
    return new HunspellModel(
        Dictionary.parse(text, RawText.ofWords("x.dic", words, text), warnings));
  }

  static String lines(String text) {
    return text.replace(';', '\n');
  }

  static HunspellModel compiled(String affixes, String words) {
    return new ModelCompiler()
        .source(Source.of("x.aff", lines("SET UTF-8;" + affixes)))
        .source(Source.of("x.dic", lines("1;" + words)))
        .strict(true)
        .compile()
        .load(HunspellModel.class);
  }
}
