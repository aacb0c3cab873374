package org.morphwerk.tagger.internal.corpus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Features;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.features.UniversalPos;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.support.text.ConlluFile;
import org.morphwerk.support.text.ConlluSentence;
import org.morphwerk.support.text.TextSource;

/** Reads treebanks, and keeps what can be learned from them. Equal words share one object. */
public final class TrainingCorpus {
  private static final String BLANK = ConlluColumns.BLANK;

  private final List<TaggedSentence> sentences = new ArrayList<>();
  private final Numbering<MorphTag> tags = new Numbering<>();
  private final Map<TrainingToken, TrainingToken> tokens = new HashMap<>();
  private final Map<TrainingWord, TrainingWord> words = new HashMap<>();
  private final Map<List<String>, Integer> checkedTags = new HashMap<>();
  private boolean hasSpacing;
  private boolean hasText;
  private int wordCount;

  /** Adds a file. A sentence whose text its tokens do not spell gets a warning. */
  public void read(Source source, Consumer<Diagnostic> warnings) {
    int before = sentences.size();
    TextSource file = TextSource.of(source, warnings);
    ConlluFile.forEach(source, warnings, one -> add(one, file, sentences.size() == before));
  }

  private void add(ConlluSentence sentence, TextSource file, boolean first) {
    boolean spelt = sentence.spacesOfText().isPresent();
    if (!spelt && sentence.statedText().isPresent()) {
      file.warn(
          new SourceLocation(file.name(), sentence.tokens().get(0).line(), 0, "")
              .warning("the tokens do not spell this sentence's '# text', so SpaceAfter is used"));
    }
    BitSet spaces = sentence.spaces();
    hasText |= sentence.statedText().isPresent();
    hasSpacing |= spelt || spaces.cardinality() < sentence.tokens().size();
    List<TrainingToken> own = new ArrayList<>();
    for (ConlluSentence.Entry token : sentence.tokens()) {
      List<TrainingWord> parts = new ArrayList<>();
      for (List<String> columns : token.words()) {
        int line = token.line() + (token.words().size() > 1 ? parts.size() + 1 : 0);
        parts.add(words.computeIfAbsent(word(columns, file, line), word -> word));
        wordCount++;
      }
      own.add(
          tokens.computeIfAbsent(
              new TrainingToken(
                  Orthography.normal(token.form()), spaces.get(own.size()), List.copyOf(parts)),
              same -> same));
    }
    sentences.add(new TaggedSentence(List.copyOf(own), first || sentence.startsParagraph()));
  }

  private TrainingWord word(List<String> columns, TextSource file, int line) {
    String form = columns.get(ConlluColumns.FORM);
    String lemma = columns.get(ConlluColumns.LEMMA);
    int tag =
        checkedTags.computeIfAbsent(
            List.copyOf(columns.subList(ConlluColumns.UPOS, ConlluColumns.FEATS + 1)),
            key ->
                tags.of(
                    tag(
                        columns,
                        new SourceLocation(file.name(), line, 0, String.join("\t", columns)))));
    return new TrainingWord(
        Orthography.normal(form), lemma.equals(BLANK) ? "" : Orthography.normal(lemma), tag);
  }

  private static MorphTag tag(List<String> columns, SourceLocation location) {
    String given = columns.get(ConlluColumns.UPOS);
    String pos = given.equals(BLANK) ? BLANK : given.contains("+") ? null : UniversalPos.of(given);
    if (pos == null) {
      throw location.error(
          "'" + given + "' is no universal part of speech; other tags belong in the column XPOS");
    }
    try {
      Features features = Features.parse(columns.get(ConlluColumns.FEATS));
      return new MorphTag(
          pos, columns.get(ConlluColumns.XPOS), features.isEmpty() ? BLANK : features.toString());
    } catch (IllegalArgumentException e) {
      throw location.error("in the column FEATS, " + e.getMessage());
    }
  }

  public List<TaggedSentence> sentences() {
    return Collections.unmodifiableList(sentences);
  }

  public int wordCount() {
    return wordCount;
  }

  /** Returns the tags by their numbers. */
  public List<MorphTag> tags() {
    return List.copyOf(tags.values());
  }

  /** Tells whether the treebank shows where its text has spaces. */
  public boolean hasSpacing() {
    return hasSpacing;
  }

  /** Tells whether any sentence states its text. */
  public boolean hasText() {
    return hasText;
  }

  /** Cuts the sentences into so many runs of about as many words, leaving out empty ones. */
  public List<List<TaggedSentence>> folds(int count) {
    List<List<TaggedSentence>> folds = new ArrayList<>();
    long seen = 0;
    for (int from = 0, to = 1; to <= sentences.size(); to++) {
      seen += sentences.get(to - 1).words().size();
      if (seen * count >= (folds.size() + 1L) * wordCount) {
        folds.add(List.copyOf(sentences.subList(from, to)));
        from = to;
      }
    }
    return folds;
  }
}
