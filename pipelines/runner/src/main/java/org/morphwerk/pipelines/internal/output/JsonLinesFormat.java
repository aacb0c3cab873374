package org.morphwerk.pipelines.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.morphwerk.core.Features;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;
import org.morphwerk.core.WordTree;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Term;
import org.morphwerk.core.text.Word;

/** Writes a JSON object a sentence, with every reading. Offsets are UTF-16, into the whole text. */
public final class JsonLinesFormat implements OutputFormat {
  @Override
  public String name() {
    return "jsonl";
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    OutputFile.text(
            text -> {
              try (JsonGenerator json = SentenceObject.JSON.createGenerator(text)) {
                for (Sentence sentence : OutputText.sentences(document)) {
                  new SentenceObject(json, document, sentence).write();
                  json.writeRaw('\n');
                }
              }
            })
        .writeTo(out);
  }

  /** The object of one sentence. */
  private record SentenceObject(JsonGenerator json, Document document, Sentence sentence) {
    static final JsonFactory JSON =
        new JsonFactory()
            .setRootValueSeparator(null)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    void write() throws IOException {
      json.writeStartObject();
      json.writeStringField("document", document.name());
      json.writeStringField("text", OutputText.of(sentence, document));
      words(0, sentence.words().size());
      objects("tokens", sentence.words(), this::word);
      if (!sentence.phrases().isEmpty()) {
        objects("phrases", sentence.phrases(), this::phrase);
      }
      if (!sentence.terms().isEmpty()) {
        objects("terms", sentence.terms(), this::term);
      }
      json.writeEndObject();
    }

    private void term(Term term) throws IOException {
      json.writeStringField("entry", term.entry());
      span(term.begin(), term.end());
      if (term.cautious()) {
        json.writeBooleanField("cautious", true);
      }
      json.writeFieldName("translations");
      json.writeArray(term.translations().toArray(String[]::new), 0, term.translations().size());
    }

    private void phrase(Phrase phrase) throws IOException {
      json.writeStringField("type", phrase.type());
      words(phrase.begin(), phrase.end());
      json.writeStringField("pattern", phrase.pattern());
      features(phrase.features());
      Optional<Phrase> head = phrase.headPhrase();
      json.writeObjectFieldStart("head");
      words(
          head.map(Phrase::begin).orElse(phrase.head()),
          head.map(Phrase::end).orElse(phrase.head() + 1));
      json.writeEndObject();
      objects("phrases", phrase.phrases(), this::phrase);
    }

    private void word(Word word) throws IOException {
      Analysis analysis = word.analysis();
      json.writeStringField("form", word.form());
      span(word.begin(), word.end());
      optional("lemma", word.lemma());
      optional("pos", analysis.given().xpos().or(word::pos));
      if (Glosses.isUnknown(analysis)) {
        json.writeBooleanField("unknown", true);
      }
      objects("readings", analysis.readings(), reading -> reading(reading, word));
      if (analysis.readings().isEmpty() && !word.morphs().isEmpty()) {
        objects("morphs", word.morphs(), morph -> morph(morph, word));
      }
    }

    private void reading(Reading reading, Word word) throws IOException {
      json.writeStringField("notation", reading.notation());
      optional("lemma", reading.lemma());
      optional("pos", reading.pos());
      features(reading.features());
      json.writeNumberField("score", Math.round(reading.score() * 1e4) / 1e4);
      json.writeBooleanField("guessed", reading.guessed());
      optional("model", word.analysis().model());
      objects("morphs", reading.morphs(), morph -> morph(morph, word));
      if (reading.tree().isPresent()) {
        json.writeObjectFieldStart("tree");
        node(reading.tree().get(), reading.morphs());
        json.writeEndObject();
      }
    }

    private void node(WordTree node, List<Morph> morphs) throws IOException {
      json.writeStringField("category", node.category());
      features(node.features());
      if (node.children().isEmpty()) {
        json.writeStringField("lexicalForm", morphs.get(node.firstMorph()).lexicalForm());
        json.writeNumberField("morph", node.firstMorph());
      } else {
        objects("children", node.children(), child -> node(child, morphs));
      }
    }

    private void morph(Morph morph, Word word) throws IOException {
      json.writeStringField("surface", word.form().substring(morph.begin(), morph.end()));
      span(morph.spans().get(0), word);
      if (!morph.tags().isEmpty()) {
        json.writeStringField("tags", String.join(".", morph.tags()));
      }
      if (!Glosses.isUntyped(morph)) {
        json.writeStringField("lexicalForm", morph.lexicalForm());
        json.writeStringField("kind", morph.kind().label());
      }
      if (morph.spans().size() > 1) {
        objects(
            "furtherSpans",
            morph.spans().subList(1, morph.spans().size()),
            part -> span(part, word));
      }
    }

    private <T> void objects(String name, List<T> items, OutputFile.Content<T> fields)
        throws IOException {
      json.writeArrayFieldStart(name);
      for (T item : items) {
        json.writeStartObject();
        fields.writeTo(item);
        json.writeEndObject();
      }
      json.writeEndArray();
    }

    /**
     * A part of a word that the text does not spell, such as "dem" in "zum", has the whole token's
     * offsets.
     */
    private void span(Span part, Word word) throws IOException {
      boolean spelt = word.isSpeltIn(document.text());
      span(
          word.begin() + (spelt ? part.begin() : 0),
          spelt ? word.begin() + part.end() : word.end());
    }

    private void span(int begin, int end) throws IOException {
      json.writeNumberField("begin", document.offset() + begin);
      json.writeNumberField("end", document.offset() + end);
    }

    private void words(int from, int to) throws IOException {
      span(sentence.words().get(from).begin(), sentence.words().get(to - 1).end());
    }

    private void features(Features features) throws IOException {
      if (!features.isEmpty()) {
        json.writeStringField("features", features.toString());
      }
    }

    private void optional(String name, Optional<String> value) throws IOException {
      if (value.isPresent()) {
        json.writeStringField(name, value.get());
      }
    }
  }
}
