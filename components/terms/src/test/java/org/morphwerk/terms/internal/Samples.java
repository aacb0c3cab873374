package org.morphwerk.terms.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.files.InputFile;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.segments.SegmentReader;

/** Makes files in memory, reads them, and keeps the messages. */
final class Samples {
  private final List<String> messages = new ArrayList<>();

  TextSource file(String name, byte[] bytes) {
    return new TextSource(
        name,
        () -> new ByteArrayInputStream(bytes),
        null,
        message -> messages.add(message.toString()));
  }

  TextSource file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  String messages() {
    return String.join("\n", messages);
  }

  static List<Segment> segments(TextSource file, LanguagePair wanted) {
    try (InputFile input = InputFile.open(file)) {
      return Stream.generate(SegmentReader.of(input, wanted)::next)
          .takeWhile(segment -> segment != null)
          .toList();
    }
  }

  static LanguagePair languages(TextSource file) {
    try (InputFile input = InputFile.open(file)) {
      return SegmentReader.of(input, LanguagePair.UNKNOWN).languages();
    }
  }

  /** Returns each segment as "id: source = target", with ¤ for a placeholder. */
  static List<String> read(TextSource file, LanguagePair wanted) {
    return segments(file, wanted).stream()
        .map(one -> (one.id() + ": " + one.source() + " = " + one.target()).replace('\uFFFC', '¤'))
        .toList();
  }

  static List<String> read(TextSource file) {
    return read(file, LanguagePair.UNKNOWN);
  }
}
