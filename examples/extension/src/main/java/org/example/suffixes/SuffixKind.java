package org.example.suffixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.ModelKind;

/** Compiles {@code .suffixes} files into models, and reads those models. */
public final class SuffixKind implements ModelKind {
  @Override
  public String name() {
    return "suffixes";
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("suffixes");
  }

  @Override
  public BuiltModel compile(BuildContext context) throws IOException {
    List<SuffixEntry> entries = new ArrayList<>();
    for (Source source : context.inputs(BuildContext.SOURCES)) {
      entries.addAll(entries(source));
    }
    // The payload may be any bytes. Here it is the checked entries, a line each.
    String payload = entries.stream().map(SuffixEntry::toString).collect(Collectors.joining("\n"));
    return new BuiltModel(name(), Map.of(), payload.getBytes(UTF_8), entries.size() + " entries");
  }

  @Override
  public SuffixAnalyzer read(Source payload) throws IOException {
    return new SuffixAnalyzer(entries(payload));
  }

  private static List<SuffixEntry> entries(Source source) throws IOException {
    List<String> lines;
    try (InputStream in = source.open()) {
      lines = new String(in.readAllBytes(), source.encoding().orElse(UTF_8)).lines().toList();
    }
    List<SuffixEntry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
        entries.add(SuffixEntry.parse(new SourceLocation(source.name(), i + 1, 0, lines.get(i))));
      }
    }
    return entries;
  }
}
