package org.morphwerk.tagger.internal;

import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.words.WordClusterer;

/** Hands the words of raw text to a clusterer. */
record RawTextWords(Tokenizer tokenizer, Orthography spelling, WordClusterer clusterer) {
  private static final int BATCH = 1 << 16;

  void read(TextSource file) {
    StringBuilder batch = new StringBuilder();
    int words = 0;
    try (Lines lines = file.streamed().wrappedLines()) {
      for (boolean more = true; more && clusterer.hasRoom(); ) {
        String line = lines.next();
        more = line != null;
        batch.append(more ? line : "").append('\n');
        if (!more || batch.length() > BATCH) {
          words += add(batch.toString());
          batch.setLength(0);
        }
      }
    }
    if (!clusterer.hasRoom()) {
      file.warn(
          SourceLocation.of(file.name())
              .note(Limit.RAW_TEXT.exceeded("the rest is left out, since the number of words")));
    } else if (words == 0) {
      throw SourceLocation.of(file.name()).error("this text has no words");
    }
  }

  private int add(String text) {
    int count = 0;
    for (Sentence sentence : tokenizer.tokenize(text)) {
      clusterer.add(
          sentence.words().stream()
              .map(word -> spelling.lower(NormalForm.text(word.form())))
              .toList());
      count += sentence.words().size();
    }
    return count;
  }
}
