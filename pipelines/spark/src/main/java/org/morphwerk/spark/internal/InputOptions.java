package org.morphwerk.spark.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.TextSource;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options by which both jobs read their texts. */
final class InputOptions {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Files, folders or globs, on any file system of Hadoop's. Gzip is unpacked.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the input, such as latin1. Default: detected.")
  private @Nullable String encoding;

  @Option(
      names = "--parts",
      paramLabel = "N",
      description =
          "Cut the text into N tasks. Default: enough for all cores, of at most 4 million"
              + " characters.")
  private @Nullable Integer parts;

  /** Checks the options, and lists the texts. */
  List<TextFile> find(Configuration hadoop) {
    if (encoding != null) {
      TextSource.encoding(encoding, SourceLocation.NOWHERE);
    }
    if (parts != null && (parts < 1 || parts > Corpus.MOST_PARTS)) {
      throw SourceLocation.NOWHERE.error(
          "--parts takes a number from 1 to " + Corpus.MOST_PARTS + ", not " + parts);
    }
    TextFinder finder = new TextFinder(hadoop, encoding);
    return inputs.stream().flatMap(input -> finder.find(input).stream()).toList();
  }

  @Nullable Integer parts() {
    return parts;
  }
}
