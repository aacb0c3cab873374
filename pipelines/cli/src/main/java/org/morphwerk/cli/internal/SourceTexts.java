package org.morphwerk.cli.internal;

import java.util.function.Consumer;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.check.TermFinder;
import org.morphwerk.terms.internal.files.Input;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.segments.Segment;
import org.morphwerk.terms.internal.segments.Segments;

/**
 * A plain text, or the source side of a translator's file.
 *
 * @param forEnglish whether any other language gets a warning
 */
record SourceTexts(TextSource source, LanguagePair given, boolean forEnglish)
    implements ExtractTerms.Texts {
  @Override
  public void forEach(Consumer<String> action) {
    if (!TextSource.hasExtension(source.name(), "\\w*xlf|\\w*xliff|tmx|pot?|tsv|xlsx")) {
      check(given);
      action.accept(source.read());
      return;
    }
    try (Input input = Input.open(source)) {
      Segments segments = Segments.of(input, given);
      check(segments.languages());
      for (Segment segment = segments.next(); segment != null; segment = segments.next()) {
        action.accept(TermFinder.words(segment.source()));
      }
    }
  }

  private void check(LanguagePair languages) {
    if (forEnglish && !languages.source().matches("(?i)(en([-_].*)?)?")) {
      source.warn(
          SourceLocation.NOWHERE.warning(
              "the source language is "
                  + languages.source()
                  + ", but the default pipeline is for English; give --pipeline"));
    }
  }
}
