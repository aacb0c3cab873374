package org.morphwerk.phrases.internal.collected;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.phrases.internal.PatternModel;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.support.text.Columns;
import org.morphwerk.support.text.NormalForm;

/** A chunker that was learned from labelled text. Immutable. */
public final class CollectedPatterns implements PatternModel {
  private static final String UNSEEN = "unseen";

  private final FallbackTagger tagger;

  /** The chunk types. The first stands for the words outside all chunks. */
  private final List<String> types;

  private final Tiler tiler;
  private final Weights weights;
  private final Map<String, Integer> tagNumbers = new HashMap<>();
  private final List<String> names;

  CollectedPatterns(FallbackTagger tagger, List<String> types, Tiler tiler, Weights weights) {
    this.tagger = tagger;
    this.types = types;
    this.tiler = tiler;
    this.weights = weights;
    for (int tag = 0; tag < tagger.tags().size(); tag++) {
      tagNumbers.put(tagger.tags().get(tag), tag);
    }
    names =
        tiler.lexicon().entries().stream()
            .map(entry -> entry.symbols().stream().map(this::name).collect(Collectors.joining(" ")))
            .toList();
  }

  private String name(int symbol) {
    PatternLexicon.Frequent word = tiler.lexicon().word(symbol);
    return word == null ? tagger.tags().get(symbol) : word.word();
  }

  /** Returns each word's tag if the training text had it, and otherwise a guess. */
  private int[] tags(List<Word> sentence, TokenFeatures extractor) {
    int[] tags = new int[sentence.size()];
    for (int i = 0; i < tags.length; i++) {
      Tags own = sentence.get(i).analysis().given();
      Integer given =
          own.xpos().map(tagNumbers::get).or(() -> own.pos().map(tagNumbers::get)).orElse(null);
      tags[i] = given != null ? given : tagger.tag(extractor, i);
      extractor.tag(i, tags[i]);
    }
    return tags;
  }

  private static TokenFeatures extractor(List<Word> sentence) {
    List<String> forms = new ArrayList<>(sentence.size());
    sentence.forEach(word -> forms.add(NormalForm.text(word.form())));
    return new TokenFeatures(forms);
  }

  private List<Tile> tiles(TokenFeatures extractor, int[] tags) {
    int width = types.size() * Tile.POSITIONS;
    float[] scores = new float[tags.length * width];
    long[] features = new long[TokenFeatures.FOR_CHUNKS];
    for (int i = 0; i < tags.length; i++) {
      extractor.forChunk(i, features);
      weights.addTo(features, scores, i * width);
    }
    return tiler.tile(tags, tiler.lexicon().symbols(extractor, tags), scores);
  }

  @Override
  public List<Phrase> parse(List<Word> words, List<Chunk> chunks) {
    TokenFeatures extractor = extractor(words);
    List<Phrase> phrases = new ArrayList<>();
    for (Tile tile : tiles(extractor, tags(words, extractor))) {
      if (tile.type() != Tile.OUTSIDE) {
        // Chunk labels do not say where the head is. In most chunks it is the last word.
        int head = tile.end() - 1;
        Features features =
            words.get(head).analysis().best().map(Reading::features).orElse(Features.NONE);
        String type = types.get(tile.type());
        String pattern = tile.pattern() == Tile.UNSEEN ? UNSEEN : names.get(tile.pattern());
        phrases.add(new Phrase(type, tile.begin(), tile.end(), head, features, pattern, List.of()));
        chunks.add(new Chunk(type, tile.begin(), tile.end()));
      }
    }
    return phrases;
  }

  @Override
  public List<String> tagset(Layer layer) {
    return layer == Layer.PHRASES ? types.stream().skip(1).sorted().toList() : List.of();
  }

  @Override
  public String explain(Sentence given) {
    List<Word> sentence = given.words();
    TokenFeatures extractor = extractor(sentence);
    int[] tags = tags(sentence, extractor);
    int[] symbols = tiler.lexicon().symbols(extractor, tags);
    List<List<String>> rows = new ArrayList<>();
    for (Tile tile : tiles(extractor, tags)) {
      int pattern = tiler.lexicon().find(tile, symbols);
      rows.add(
          List.of(
              types.get(tile.type()),
              IntStream.range(tile.begin(), tile.end())
                  .mapToObj(i -> sentence.get(i).form() + "/" + tagger.tags().get(tags[i]))
                  .collect(Collectors.joining(" ")),
              tile.type() == Tile.OUTSIDE
                  ? ""
                  : pattern == Tile.UNSEEN
                      ? "no collected pattern; the words and their neighbours decided"
                      : "the pattern '"
                          + names.get(pattern)
                          + "', seen "
                          + tiler.lexicon().entries().get(pattern).count()
                          + " times"));
    }
    return Columns.align(rows, "", column -> false);
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(tagger.tags());
    tagger.weights().write(out);
    out.writeStrings(types);
    tiler.lexicon().write(out);
    out.writeFloats(tiler.transitions());
    out.writeFloats(tiler.patterns());
    weights.write(out);
  }

  public static CollectedPatterns read(ModelInput in) {
    List<String> tags = in.readStrings();
    FallbackTagger tagger = new FallbackTagger(tags, Weights.read(in, tags.size()));
    List<String> types = in.readStrings();
    Tiler tiler =
        new Tiler(
            PatternLexicon.read(in, tags.size(), types.size()),
            types.size(),
            in.readFloats(),
            in.readFloats());
    in.require(
        !tags.isEmpty()
            && !types.isEmpty()
            && tiler.transitions().length == Tiler.transitionCount(tiler.lexicon(), types.size())
            && tiler.patterns().length == Tiler.patternCount(tiler.lexicon(), types.size()),
        "the weights do not fit the patterns");
    return new CollectedPatterns(
        tagger, types, tiler, Weights.read(in, types.size() * Tile.POSITIONS));
  }
}
