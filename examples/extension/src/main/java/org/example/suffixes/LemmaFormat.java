package org.example.suffixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;

/** Writes a line for each sentence, with each word as {@code lemma/UPOS}. */
public final class LemmaFormat implements OutputFormat {
  @Override
  public String name() {
    return "lemmas";
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    for (Sentence sentence : document.sentences()) {
      String line =
          sentence.words().stream()
              .map(word -> word.lemma().orElse(word.form()) + "/" + word.pos().orElse("?"))
              .collect(Collectors.joining(" ", "", "\n"));
      out.write(line.getBytes(UTF_8));
    }
  }
}
