package org.morphwerk.terms;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Source;
import org.morphwerk.core.support.Messages;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.files.InputFile;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.segments.SegmentReader;

/**
 * An open XLIFF, TMX, PO, TSV, CSV or xlsx file. Its segments are read as they are iterated, so
 * each comes only once. Iterating throws an {@link InputException} where the file is malformed.
 */
public final class TranslationFile implements Iterable<Segment>, AutoCloseable {
  private final InputFile input;
  private final SegmentReader segments;

  private TranslationFile(InputFile input, SegmentReader segments) {
    this.input = input;
    this.segments = segments;
  }

  /**
   * Opens a file in the languages that it names. Warnings go to the logger {@code org.morphwerk}.
   *
   * @throws InputException if it cannot be read or has none of these formats
   */
  public static TranslationFile open(Source file) {
    return open(file, "", "", Messages::log);
  }

  /**
   * Opens a file. The languages select from a multilingual file, and stand in for those that it
   * does not name. Each is a code such as {@code pt-BR}, a name, or empty.
   *
   * @param listener receives notes and warnings
   * @throws InputException if it cannot be read, has none of these formats, or lacks a language
   */
  public static TranslationFile open(
      Source file, String sourceLanguage, String targetLanguage, Consumer<Diagnostic> listener) {
    InputFile input = InputFile.open(TextSource.of(file, listener));
    try {
      return new TranslationFile(
          input, SegmentReader.of(input, LanguagePair.given(sourceLanguage, targetLanguage)));
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** Tells whether a file's extension marks it as a translation, and not as plain text. */
  public static boolean hasExtension(Source file) {
    return TextSource.hasExtension(file.name(), "\\w*xlf|\\w*xliff|tmx|pot?|tsv|xlsx");
  }

  /**
   * Returns the tag for a language's code or name: {@code pt-BR} for {@code pt_br}, {@code de} for
   * German.
   *
   * @throws InputException if it is neither
   */
  public static String languageTag(String language) {
    return Languages.given(language);
  }

  /** Returns the name of its source. */
  public String name() {
    return input.name();
  }

  /** Returns the tag of the source language; empty if it is not known. */
  public String sourceLanguage() {
    return segments.languages().source();
  }

  /** Returns the tag of the target language; empty if it is not known. */
  public String targetLanguage() {
    return segments.languages().target();
  }

  LanguagePair languages() {
    return segments.languages();
  }

  /** Returns the segments that have not been read yet. */
  @Override
  public Iterator<Segment> iterator() {
    return Stream.generate(segments::next).takeWhile(Objects::nonNull).iterator();
  }

  @Override
  public void close() {
    input.close();
  }
}
