package org.morphwerk.pipelines.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.type.Morph;
import org.morphwerk.type.Phrase;
import org.morphwerk.type.Reading;
import org.morphwerk.type.Term;
import org.morphwerk.type.WordNode;

/** Writes a JSON object a sentence, with every reading. Offsets are UTF-16, into the document. */
final class JsonLines {
  private static final JsonFactory JSON =
      new JsonFactory()
          .setRootValueSeparator(null)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  private final JsonGenerator json;
  private final long offset;

  private JsonLines(JsonGenerator json, long offset) {
    this.offset = offset;
    this.json = json;
  }

  static void write(String document, long offset, List<List<Word>> sentences, Writer out)
      throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      for (List<Word> sentence : sentences) {
        new JsonLines(json, offset).sentence(document, sentence);
        json.writeRaw('\n');
      }
    }
  }

  private void sentence(String document, List<Word> words) throws IOException {
    json.writeStartObject();
    json.writeStringField("document", document);
    json.writeStringField("text", Word.text(words));
    span(words.get(0).token(), words.get(words.size() - 1).token());
    objects("tokens", words, this::token);
    List<Phrase> phrases = new Brackets(words).tops();
    if (!phrases.isEmpty()) {
      objects("phrases", phrases, this::phrase);
    }
    Annotation first = words.get(0).token();
    int end = words.get(words.size() - 1).token().getEnd();
    List<Term> terms = first.getCAS().select(Term.class).coveredBy(first.getBegin(), end).asList();
    if (!terms.isEmpty()) {
      objects("terms", terms, this::term);
    }
    json.writeEndObject();
  }

  private void term(Term term) throws IOException {
    optional("entry", term.getEntry());
    span(term, term);
    if (term.getCautious()) {
      json.writeBooleanField("cautious", true);
    }
    if (term.getTranslations() != null) {
      json.writeFieldName("translations");
      json.writeArray(term.getTranslations().toArray(), 0, term.getTranslations().size());
    }
  }

  private void phrase(Phrase phrase) throws IOException {
    optional("type", phrase.getConstituentType());
    span(phrase, phrase);
    optional("pattern", phrase.getPattern());
    optional("features", phrase.getFeatures());
    if (phrase.getHead() != null) {
      json.writeObjectFieldStart("head");
      span(phrase.getHead(), phrase.getHead());
      json.writeEndObject();
    }
    objects("phrases", Brackets.inner(phrase), this::phrase);
  }

  private void token(Word word) throws IOException {
    json.writeStringField("form", word.form());
    span(word.token(), word.token());
    optional("lemma", word.token().getLemmaValue());
    optional("pos", word.token().getPosValue());
    if (word.unknown()) {
      json.writeBooleanField("unknown", true);
    }
    objects("readings", word.readings(), this::reading);
    if (word.readings().isEmpty() && !word.morphs().isEmpty()) {
      objects("morphs", word.morphs(), this::morph);
    }
  }

  private void reading(Reading reading) throws IOException {
    optional("notation", reading.getNotation());
    optional("lemma", reading.getLemma());
    optional("pos", reading.getPos());
    optional("features", reading.getFeatures());
    json.writeNumberField("score", Math.round(reading.getScore() * 1e4) / 1e4);
    json.writeBooleanField("guessed", reading.getGuessed());
    optional("model", reading.getModel());
    objects(
        "morphs",
        reading.getMorphs() == null ? List.<Morph>of() : reading.getMorphs(),
        this::morph);
    if (reading.getTree() != null) {
      json.writeObjectFieldStart("tree");
      node(reading.getTree(), FSCollectionFactory.create(reading.getMorphs()).stream().toList());
      json.writeEndObject();
    }
  }

  private void node(WordNode node, List<Morph> morphs) throws IOException {
    optional("category", node.getCategory());
    optional("features", node.getFeatures());
    if (node.getMorph() != null) {
      optional("lexicalForm", node.getMorph().getLexicalForm());
      json.writeNumberField("morph", morphs.indexOf(node.getMorph()));
    }
    if (node.getChildren() != null) {
      objects("children", node.getChildren(), child -> node(child, morphs));
    }
  }

  private void morph(Morpheme morpheme) throws IOException {
    json.writeStringField("surface", morpheme.getCoveredText());
    span(morpheme, morpheme);
    optional("tags", morpheme.getMorphTag());
    if (morpheme instanceof Morph morph) {
      optional("lexicalForm", morph.getLexicalForm());
      optional("kind", morph.getKind());
      if (morph.getFurtherSpans() != null) {
        objects("furtherSpans", morph.getFurtherSpans(), part -> span(part, part));
      }
    }
  }

  private <T> void objects(String name, Iterable<? extends T> items, OutputFile.Content<T> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.writeTo(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void span(Annotation first, Annotation last) throws IOException {
    json.writeNumberField("begin", offset + first.getBegin());
    json.writeNumberField("end", offset + last.getEnd());
  }

  private void optional(String name, @Nullable String value) throws IOException {
    if (value != null) {
      json.writeStringField(name, value);
    }
  }
}
