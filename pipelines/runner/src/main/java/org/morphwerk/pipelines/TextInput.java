package org.morphwerk.pipelines;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.morphwerk.core.Source;
import org.morphwerk.pipelines.internal.TreebankBatches;
import org.morphwerk.pipelines.support.Batches;
import org.morphwerk.pipelines.support.TextBatches;
import org.morphwerk.support.text.TextSource;

/** A text or a treebank to analyse. Its encoding is detected, and it may be gzip-compressed. */
public record TextInput(Source source, InputFormat format) {
  /** Returns an input whose format is detected from the extension of its name. */
  public static TextInput of(Source source) {
    return new TextInput(source, InputFormat.byExtension(source.name()));
  }

  /** Returns a file whose format is detected from its extension. */
  public static TextInput of(Path file) {
    return of(Source.of(file));
  }

  Batches open(TextSource text, boolean whole, UnaryOperator<String> cleaner) {
    return format.hasTokens()
        ? new TreebankBatches(text, format == InputFormat.CONLL2000, whole, cleaner)
        : new TextBatches(text, whole, format == InputFormat.LINES);
  }
}
