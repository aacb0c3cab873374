package org.morphwerk.phrases.internal.written;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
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
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.TreeParser;

/** Levels of written patterns, each of which tiles what the one before left. Immutable. */
public final class PhraseGrammar implements TreeParser {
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

  public String summary() {
    return levels.stream().mapToInt(level -> level.patterns().size()).sum()
        + " patterns on "
        + levels.size()
        + (levels.size() == 1 ? " level" : " levels");
  }

  List<ParseNode> words(List<Word> sentence) {
    List<ParseNode> row = new ArrayList<>(sentence.size());
    for (Word word : sentence) {
      row.add(new ParseNode(row.size(), row.size() + 1, options.of(word)));
    }
    return row;
  }

  LevelParser tiling(PatternLevel level, List<ParseNode> row) {
    return new LevelParser(level, row, declarations.space().any());
  }

  @Override
  public List<Tree> parse(List<Word> sentence) {
    List<ParseNode> row = words(sentence);
    for (PatternLevel level : levels) {
      row = tiling(level, row).run();
    }
    return trees(row);
  }

  List<Tree> trees(List<ParseNode> row) {
    return row.stream().map(node -> tree(node, node.options().get(0))).toList();
  }

  /** The option chosen for a phrase decides the options of everything below it. */
  @SuppressWarnings("ReferenceEquality") // Two words may have equal options.
  private Tree tree(ParseNode node, Alternative option) {
    Alternative.Match match = option.match();
    if (match == null) {
      return Tree.word(node.begin(), option.reading());
    }
    List<Tree> children = new ArrayList<>();
    int fromRight = 0;
    boolean lowest = true;
    for (ChartItem step = match.last();
        step != null && step.option() != null;
        step = step.previous()) {
      fromRight = step.option() == match.last().head() ? children.size() : fromRight;
      Tree child = tree(requireNonNull(step.node()), step.option());
      lowest &= TreeParser.chunks(List.of(child)).isEmpty();
      children.add(child);
    }
    Collections.reverse(children);
    String symbol = match.pattern().symbol();
    return new Tree(
        symbol,
        match.pattern().name(),
        node.begin(),
        node.end(),
        option.features().shown(),
        children,
        children.size() - 1 - fromRight,
        !lowest ? null : chunks.isEmpty() ? symbol : chunks.get(symbol));
  }

  @Override
  public void process(Sentence sentence) {
    sentence.words().forEach(word -> warnOfUndeclaredTag(word.analysis()));
    TreeParser.super.process(sentence);
  }

  private void warnOfUndeclaredTag(Analysis word) {
    String tag = word.given().xpos().orElse("");
    if (word.given().pos().isEmpty()
        && word.readings().size() > 1
        && Letters.any(tag)
        && !heeds(tag)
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
  public boolean heeds(String tag) {
    return declarations.tags().containsKey(tag);
  }

  @Override
  public String explain(List<Word> sentence) {
    return new ParseExplanation(this, sentence).text();
  }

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
