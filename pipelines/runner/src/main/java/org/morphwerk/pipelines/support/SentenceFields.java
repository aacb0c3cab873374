package org.morphwerk.pipelines.support;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.morphwerk.core.Features;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;
import org.morphwerk.core.WordTree;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Term;
import org.morphwerk.core.text.Word;
import org.morphwerk.pipelines.internal.output.Glosses;
import org.morphwerk.pipelines.internal.output.OutputText;

/** The fields of a sentence, which JSONL and Parquet have alike. The sentence must have words. */
public record SentenceFields(FieldWriter out, Document document, Sentence sentence) {
  public void write() throws IOException {
    out.string("document", document.name());
    out.string("text", OutputText.of(sentence, document));
    words(0, sentence.words().size());
    out.objects("tokens", sentence.words(), this::word);
    if (!sentence.phrases().isEmpty()) {
      out.objects("phrases", sentence.phrases(), this::phrase);
    }
    if (!sentence.terms().isEmpty()) {
      out.objects("terms", sentence.terms(), this::term);
    }
  }

  private void term(Term term) throws IOException {
    out.string("entry", term.entry());
    span(term.begin(), term.end());
    if (term.cautious()) {
      out.flag("cautious", true);
    }
    out.strings("translations", term.translations());
  }

  private void phrase(Phrase phrase) throws IOException {
    out.string("type", phrase.type());
    words(phrase.begin(), phrase.end());
    out.string("pattern", phrase.pattern());
    features(phrase.features());
    Optional<Phrase> head = phrase.headPhrase();
    int begin = head.map(Phrase::begin).orElse(phrase.head());
    int end = head.map(Phrase::end).orElse(phrase.head() + 1);
    out.object("head", head, unused -> words(begin, end));
    out.objects("phrases", phrase.phrases(), this::phrase);
  }

  private void word(Word word) throws IOException {
    Analysis analysis = word.analysis();
    out.string("form", word.form());
    span(word.begin(), word.end());
    optional("lemma", word.lemma());
    optional("pos", analysis.given().xpos().or(word::pos));
    if (word.confidence().isPresent()) {
      optional("upos", word.pos());
      features(word.features());
      out.decimal("confidence", word.confidence().getAsDouble());
    }
    if (Glosses.isUnknown(word)) {
      out.flag("unknown", true);
    }
    out.objects("readings", analysis.readings(), reading -> reading(reading, word));
    if (analysis.readings().isEmpty() && !word.morphs().isEmpty()) {
      out.objects("morphs", word.morphs(), morph -> morph(morph, word));
    }
  }

  private void reading(Reading reading, Word word) throws IOException {
    out.string("notation", reading.notation());
    optional("lemma", reading.lemma());
    optional("pos", reading.pos());
    features(reading.features());
    out.decimal("score", Math.round(reading.score() * 1e4) / 1e4);
    out.flag("guessed", reading.guessed());
    optional("model", word.analysis().model());
    out.objects("morphs", reading.morphs(), morph -> morph(morph, word));
    if (reading.tree().isPresent()) {
      out.object("tree", reading.tree().get(), tree -> node(tree, reading.morphs()));
    }
  }

  private void node(WordTree node, List<Morph> morphs) throws IOException {
    out.string("category", node.category());
    features(node.features());
    if (node.children().isEmpty()) {
      out.string("lexicalForm", morphs.get(node.firstMorph()).lexicalForm());
      out.integer("morph", node.firstMorph());
    } else {
      out.objects("children", node.children(), child -> node(child, morphs));
    }
  }

  private void morph(Morph morph, Word word) throws IOException {
    out.string("surface", word.form().substring(morph.begin(), morph.end()));
    span(morph.spans().get(0), word);
    if (!morph.tags().isEmpty()) {
      out.string("tags", String.join(".", morph.tags()));
    }
    if (!Glosses.isUntyped(morph)) {
      out.string("lexicalForm", morph.lexicalForm());
      out.string("kind", morph.kind().label());
    }
    if (morph.spans().size() > 1) {
      out.objects(
          "furtherSpans", morph.spans().subList(1, morph.spans().size()), part -> span(part, word));
    }
  }

  /**
   * A part of a word that the text does not spell, such as "dem" in "zum", has the whole token's
   * offsets.
   */
  private void span(Span part, Word word) throws IOException {
    boolean spelt = word.isSpeltIn(document.text());
    span(word.begin() + (spelt ? part.begin() : 0), spelt ? word.begin() + part.end() : word.end());
  }

  private void span(int begin, int end) throws IOException {
    out.integer("begin", document.offset() + begin);
    out.integer("end", document.offset() + end);
  }

  private void words(int from, int to) throws IOException {
    span(sentence.words().get(from).begin(), sentence.words().get(to - 1).end());
  }

  private void features(Features features) throws IOException {
    if (!features.isEmpty()) {
      out.string("features", features.toString());
    }
  }

  private void optional(String name, Optional<String> value) throws IOException {
    if (value.isPresent()) {
      out.string(name, value.get());
    }
  }
}
