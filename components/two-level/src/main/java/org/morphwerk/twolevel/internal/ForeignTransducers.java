package org.morphwerk.twolevel.internal;

import java.io.ByteArrayInputStream;
import org.jspecify.annotations.Nullable;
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

  /** Tells by its name or its first bytes whether a file is AT&amp;T text or one of HFST's. */
  static boolean recognises(String name, byte[] start) {
    return SourceKind.ATT.matches(name)
        || SourceKind.OPTIMIZED_LOOKUP.matches(name)
        || OptimizedLookupFile.isHfst(start);
  }

  /**
   * Reads a file whose content is given.
   *
   * @param readingsIn whether the file's input side has the readings; null to detect it from the
   *     tags
   */
  static Transducer read(TextSource file, byte[] content, @Nullable Boolean readingsIn) {
    String name = file.name();
    boolean att = SourceKind.ATT.matches(name) && !OptimizedLookupFile.isHfst(content);
    Transducer read =
        att
            ? AttText.read(file.withBytes(() -> new ByteArrayInputStream(content), null))
            : OptimizedLookupFile.read(name, content);
    if (read.automaton().arcs() == 0) {
      throw SourceLocation.of(name)
          .error("this transducer accepts nothing: no path leads from state 0 to a final state");
    }
    // With no tags to go by, AT&T text is taken as lexc compiles, and optimized lookup as an
    // analyser.
    long lead = tags(read, true) - tags(read, false);
    boolean upper = readingsIn != null ? readingsIn : lead == 0 ? att : lead > 0;
    return upper ? read : read.invert();
  }

  private static long tags(Transducer transducer, boolean upper) {
    return transducer.symbolsOn(upper).stream()
        .filter(transducer.symbols()::isMultiCharacter)
        .count();
  }
}
