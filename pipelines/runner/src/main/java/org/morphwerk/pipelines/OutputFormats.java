package org.morphwerk.pipelines;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Pattern;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.Services;
import org.morphwerk.pipelines.internal.output.InterlinearFormat;
import org.morphwerk.pipelines.internal.output.XmiFormat;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;

/** Finds the {@link OutputFormat}s on the class path. Morphwerk's own all write UTF-8. */
public final class OutputFormats {
  private OutputFormats() {}

  /** Returns all formats by their names. */
  public static Map<String, OutputFormat> all() {
    return Collections.unmodifiableMap(Services.byName(OutputFormat.class, OutputFormat::name));
  }

  /**
   * Returns a format such as {@code text}, {@code conllu}, {@code conll2000}, {@code jsonl}, {@code
   * html} or {@code xmi}.
   *
   * @throws InputException if there is none of that name
   */
  public static OutputFormat named(String name) {
    Map<String, OutputFormat> all = all();
    OutputFormat format = all.get(name);
    if (format == null) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("output format", name, all.keySet()));
    }
    return format;
  }

  /** Returns the format that a file's extension suggests, or else {@code text}. */
  public static OutputFormat byExtension(String file) {
    return all().values().stream()
        .filter(format -> TextSource.hasExtension(file, Pattern.quote(format.extension())))
        .findFirst()
        .orElseGet(InterlinearFormat::new);
  }

  /** Writes the type system that a program without Morphwerk's jars needs to open its XMI. */
  public static void writeTypeSystem(OutputStream out) throws IOException {
    XmiFormat.writeTypeSystem(out);
  }
}
