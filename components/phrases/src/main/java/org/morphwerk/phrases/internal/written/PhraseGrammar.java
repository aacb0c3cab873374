package org.morphwerk.phrases.internal.written;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;
import org.morphwerk.phrases.internal.PatternModel;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.text.Letters;

/** Levels of written patterns, each of which tiles what the one before left. Immutable. */
public final class PhraseGrammar implements PatternModel {
  /** The cost of each word or phrase that a level leaves uncovered. */
  public static final double UNCOVERED = 2;

  private final Declarations declarations;
  private final List<PatternLevel> levels;

  /** The chunk type of each symbol. If this is empty, every symbol is its own chunk type. */
  private final Map<String, String> chunks;

  private final WordAlternatives options;
  private final AtomicBoolean warned = new AtomicBoolean();

  PhraseGrammar(Declarations declarations, List<PatternLevel> levels, Map<String, String> chunks) {
    this.declarations = declarations;
    this.levels = levels;
    this.chunks = chunks;
    options = new WordAlternatives(declarations);
  }

  List<PatternLevel> levels() {
    return levels;
  }

  String summary() {
    return levels.stream().mapToInt(level -> level.patterns().size()).sum()
        + " patterns on "
        + levels.size()
        + (levels.size() == 1 ? " level" : " levels");
  }

  List<ParseNode> words(List<Word> sentence) {
    List<ParseNode> row = new ArrayList<>(sentence.size());
    for (Word word : sentence) {
      row.add(new ParseNode(row.size(), row.size() + 1, options.of(word.analysis())));
    }
    return row;
  }

  LevelParser tiling(PatternLevel level, List<ParseNode> row) {
    return new LevelParser(level, row, declarations.space().any());
  }

  @Override
  public List<Phrase> parse(List<Word> words, List<Chunk> found) {
    words.forEach(word -> warnOfUndeclaredTag(word.analysis()));
    List<ParseNode> row = words(words);
    for (PatternLevel level : levels) {
      row = tiling(level, row).run();
    }
    List<Phrase> phrases = new ArrayList<>();
    row.forEach(node -> add(node, node.options().get(0), words, phrases, found));
    return phrases;
  }

  /**
   * Adds the phrase of a node, or chooses the reading of its word. The option chosen for a phrase
   * decides the options of everything below it.
   *
   * @return the index of the head word
   */
  private int add(
      ParseNode node,
      Alternative option,
      List<Word> words,
      List<Phrase> phrases,
      List<Chunk> found) {
    Alternative.Match match = option.match();
    if (match == null) {
      Word word = words.get(node.begin());
      word.setAnalysis(word.analysis().withBest(Math.max(0, option.reading())));
      return node.begin();
    }
    List<Phrase> inner = new ArrayList<>();
    int chunksBefore = found.size();
    int head = 0;
    for (ChartItem step : match.steps()) {
      int own =
          add(requireNonNull(step.node()), requireNonNull(step.option()), words, inner, found);
      head = match.isHead(step) ? own : head;
    }
    String symbol = match.pattern().symbol();
    String type = chunks.isEmpty() ? symbol : chunks.get(symbol);
    if (type != null && found.size() == chunksBefore) {
      found.add(new Chunk(type, node.begin(), node.end()));
    }
    phrases.add(
        new Phrase(
            symbol,
            node.begin(),
            node.end(),
            head,
            option.features().shown(),
            match.pattern().name(),
            inner));
    return head;
  }

  private void warnOfUndeclaredTag(Analysis word) {
    String tag = word.given().xpos().orElse("");
    if (word.given().pos().isEmpty()
        && word.readings().size() > 1
        && Letters.any(tag)
        && !declarations.tags().containsKey(tag)
        && !warned.getAndSet(true)) {
      Messages.log(
          SourceLocation.NOWHERE.warning(
              "the phrase grammar does not declare the tag "
                  + tag
                  + ", so such tags rule out no readings; add lines such as: tag VBZ = VERB"));
    }
  }

  /** Patterns of nothing but words and phrases work without tags or readings. */
  @Override
  public Set<Layer> needs() {
    boolean tags =
        levels.stream()
            .flatMap(level -> level.elements().stream())
            .flatMap(element -> element.tests().stream())
            .anyMatch(PatternElement.Test::needsTags);
    return tags ? Set.of(Layer.TOKENS, Layer.TAGS) : Set.of(Layer.TOKENS);
  }

  @Override
  public List<String> tagset(Layer layer) {
    return layer != Layer.PHRASES
        ? List.of()
        : levels.stream()
            .flatMap(level -> level.patterns().stream())
            .map(PhrasePattern::symbol)
            .distinct()
            .sorted()
            .toList();
  }

  @Override
  public String explain(Sentence sentence) {
    return new ParseExplanation(this, sentence.words()).text();
  }

  @Override
  public void write(ModelOutput out) {
    declarations.write(out);
    out.writeList(levels, level -> level.write(out));
    out.writeList(
        chunks.entrySet(),
        chunk -> {
          out.writeString(chunk.getKey());
          out.writeString(chunk.getValue());
        });
  }

  public static PhraseGrammar read(ModelInput in) {
    Declarations declarations = Declarations.read(in);
    List<PatternLevel> levels = in.readList(() -> PatternLevel.read(in, declarations.space()));
    Map<String, String> chunks = new LinkedHashMap<>();
    for (int left = in.readSize(2); left > 0; left--) {
      chunks.put(in.readString(), in.readString());
    }
    return new PhraseGrammar(declarations, levels, chunks);
  }
}
