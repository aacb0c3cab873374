package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;

/** Finds the phrases of sentences. Implementations are safe to share between threads. */
public interface TreeParser extends PhraseParser {
  @Override
  default void process(Sentence sentence) {
    if (sentence.phrases().isEmpty()) {
      List<Tree> trees = parse(words(sentence));
      sentence.setPhrases(phrases(trees, sentence));
      List<Chunk> earlier = sentence.chunks();
      sentence.setChunks(
          Stream.concat(
                  earlier.stream(),
                  chunks(trees).stream()
                      .filter(
                          chunk ->
                              earlier.stream()
                                  .noneMatch(
                                      other ->
                                          other.begin() < chunk.end()
                                              && chunk.begin() < other.end())))
              .sorted(Comparator.comparingInt(Chunk::begin))
              .toList());
    }
  }

  private static List<Word> words(Sentence sentence) {
    return sentence.words().stream()
        .map(word -> word.analysis())
        .map(
            word ->
                new Word(
                    word.form(),
                    word.given().pos().orElse(null),
                    word.given().xpos().or(word.given()::pos).orElse(null),
                    word.given().features(),
                    word.readings()))
        .toList();
  }

  /** Converts trees, and gives each word the reading that the parse chose. */
  private static List<Phrase> phrases(List<Tree> trees, Sentence sentence) {
    List<Phrase> phrases = new ArrayList<>();
    for (Tree tree : trees) {
      if (tree.isWord()) {
        var word = sentence.words().get(tree.begin());
        word.setAnalysis(word.analysis().withBest(Math.max(0, tree.head())));
      } else {
        Tree head = tree;
        while (!head.isWord()) {
          head = head.children().get(head.head());
        }
        phrases.add(
            new Phrase(
                tree.symbol(),
                tree.begin(),
                tree.end(),
                head.begin(),
                tree.features(),
                tree.pattern(),
                phrases(tree.children(), sentence)));
      }
    }
    return phrases;
  }

  /** Returns the chunks among some trees. */
  static List<Chunk> chunks(List<Tree> trees) {
    List<Chunk> chunks = new ArrayList<>();
    for (Tree tree : trees) {
      String type = tree.chunk();
      chunks.addAll(
          type != null
              ? List.of(new Chunk(type, tree.begin(), tree.end()))
              : chunks(tree.children()));
    }
    return chunks;
  }

  /**
   * A token.
   *
   * @param pos its part of speech in Universal Dependencies, if a tagger or a treebank gave one
   * @param tag the same in any other tag set
   * @param readings best first; perhaps none
   */
  record Word(
      String form,
      @Nullable String pos,
      @Nullable String tag,
      Features features,
      List<Reading> readings) {
    public Word(String form, @Nullable String pos, @Nullable String tag, List<Reading> readings) {
      this(form, pos, tag, Features.NONE, readings);
    }
  }

  /**
   * A phrase, or a word if it has no children.
   *
   * @param begin the index of its first word
   * @param end the index after its last
   * @param head the index of a phrase's head among its children; of a word, that of the reading
   *     which the parse chose, or -1
   * @param chunk its type as a chunk, if it is one
   */
  record Tree(
      String symbol,
      String pattern,
      int begin,
      int end,
      Features features,
      List<Tree> children,
      int head,
      @Nullable String chunk) {
    public static Tree word(int index, int reading) {
      return new Tree("", "", index, index + 1, Features.NONE, List.of(), reading, null);
    }

    public boolean isWord() {
      return children.isEmpty();
    }
  }

  /** Returns a row of trees that has every word. Those that no pattern covers stand alone in it. */
  List<Tree> parse(List<Word> sentence);

  /** Tells whether a tag that is not a universal one means anything to the parser. */
  default boolean heeds(String tag) {
    return true;
  }

  /** Says, for people, which patterns matched and what kept others from matching. */
  String explain(List<Word> sentence);

  @Override
  default String explain(Sentence sentence) {
    return explain(words(sentence));
  }
}
