package org.morphwerk.twolevel.internal;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Transducer;
import org.morphwerk.fst.formats.AttText;
import org.morphwerk.fst.formats.OptimizedLookupFile;
import org.morphwerk.support.text.TextSource;

/**
 * Reads the transducers of other tools, and turns them so that the readings are on the upper side.
 */
final class ForeignTransducers {
  private ForeignTransducers() {}

  /**
   * Reads a file, unless it is of no such kind.
   *
   * @param readingsIn whether the file's input side has the readings; null to tell by the tags
   */
  static Optional<Transducer> read(
      String name,
      byte[] file,
      @Nullable Boolean readingsIn,
      @Nullable Charset encoding,
      Consumer<Diagnostic> warnings) {
    SourceKind kind =
        OptimizedLookupFile.isHfst(file)
            ? SourceKind.OPTIMIZED_LOOKUP
            : SourceKind.of(name).orElse(SourceKind.MODEL);
    if (kind != SourceKind.ATT && kind != SourceKind.OPTIMIZED_LOOKUP) {
      return Optional.empty();
    }
    Transducer read =
        kind == SourceKind.ATT
            ? AttText.read(
                new TextSource(name, () -> new ByteArrayInputStream(file), encoding, warnings))
            : OptimizedLookupFile.read(name, file);
    if (read.automaton().arcs() == 0) {
      throw SourceLocation.of(name)
          .error("this transducer accepts nothing: no path leads from state 0 to a final state");
    }
    // With no tags to go by, AT&T text is taken as lexc compiles, and optimized lookup as an
    // analyser.
    long lead = tags(read, true) - tags(read, false);
    boolean upper = readingsIn != null ? readingsIn : lead == 0 ? kind == SourceKind.ATT : lead > 0;
    return Optional.of(upper ? read : read.invert());
  }

  private static long tags(Transducer transducer, boolean upper) {
    return transducer.symbolsOn(upper).stream()
        .filter(transducer.symbols()::isMultiCharacter)
        .count();
  }
}
