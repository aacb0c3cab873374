package org.morphwerk.spark.internal;

import java.io.Serializable;
import java.net.URI;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.TextSource;

/**
 * A text of the input.
 *
 * @param name as the output and the messages give it
 * @param encoding null to detect it
 */
record TextFile(String name, URI location, long bytes, @Nullable String encoding)
    implements Serializable {
  TextSource source(Configuration hadoop, Consumer<Diagnostic> warnings) {
    Path path = new Path(location);
    return new TextSource(
        name,
        () -> HadoopPaths.fileSystem(path, hadoop).open(path),
        encoding == null ? null : TextSource.encoding(encoding, SourceLocation.NOWHERE),
        warnings);
  }
}
