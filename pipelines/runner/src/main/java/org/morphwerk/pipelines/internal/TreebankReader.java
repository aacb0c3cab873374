package org.morphwerk.pipelines.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.UnaryOperator;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.text.Document;
import org.morphwerk.support.features.UniversalPos;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.support.text.ConlluFile;
import org.morphwerk.support.text.ConlluReader;
import org.morphwerk.support.text.Lines;

/**
 * Reads CoNLL files into a document whose text has a sentence a line. The sentences keep every
 * line, so that the output can differ only in what was added. A reader is used once.
 */
final class TreebankReader {
  private final ConlluReader reader;

  TreebankReader(UnaryOperator<String> cleaner) {
    reader = new ConlluReader(cleaner, false);
  }

  /** Reads CoNLL-U until a sentence ends after so many lines. */
  Document read(Lines lines, int least) {
    return new ConlluFile("", reader.read(lines, least)).toDocument(true);
  }

  /** Returns the words and tags of a file of chunks. */
  Document read(ChunkColumns file) {
    for (List<ChunkColumns.Row> sentence : file.sentences()) {
      for (int i = 0; i < sentence.size(); i++) {
        String tag = requireNonNullElse(sentence.get(i).tag(), ConlluColumns.BLANK);
        String tags = UniversalPos.TAGS.contains(tag) ? tag + "\t_" : "_\t" + tag;
        String line = (i + 1) + "\t" + sentence.get(i).word() + "\t_\t" + tags + "\t_".repeat(5);
        reader.add(new SourceLocation(file.name(), sentence.get(i).place().line(), 0, line));
      }
      reader.add(SourceLocation.NOWHERE);
    }
    return new ConlluFile("", reader.finish()).toDocument(true);
  }
}
