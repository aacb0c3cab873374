package org.morphwerk.tagger.internal.tokens;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Token;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.tagger.internal.BreakIteratorTokenizer;
import org.morphwerk.tagger.internal.Paragraphs;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.RankerExamples;
import org.morphwerk.tagger.internal.corpus.Softmax;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.words.OutsideSources;

/** Finds sentences, tokens and words as a treebank does. A blank line always ends a sentence. */
public final class LearnedTokenizer implements Tokenizer {
  private static final Pattern STRAY_MARK = Pattern.compile("(^| )[\\p{M}\\p{Cf}\\p{Sk}]");

  private final Vocabulary vocabulary;

  /** Null if the treebank did not show its spaces. */
  private final @Nullable BoundaryModel boundaries;

  private final MultiwordLexicon lexicon;
  private final Weights splitWeights;
  private final Function<String, KnownToken> known;

  private record KnownToken(SentenceEnds.TokenView view, TokenSplits splits) {}

  LearnedTokenizer(
      Vocabulary vocabulary,
      OutsideSources sources,
      @Nullable BoundaryModel boundaries,
      MultiwordLexicon lexicon,
      Weights splitWeights) {
    this.vocabulary = vocabulary;
    this.boundaries = boundaries;
    this.lexicon = lexicon;
    this.splitWeights = splitWeights;
    known =
        BoundedCache.<String, KnownToken>ofBytes(
                (form, token) -> BoundedCache.bytes(form) + (token.splits.isEmpty() ? 80 : 1200))
            .around(
                written -> {
                  String form = Orthography.normal(written);
                  return new KnownToken(
                      SentenceEnds.TokenView.of(form, vocabulary),
                      TokenSplits.of(form, vocabulary, lexicon, sources::analyse));
                });
  }

  @Override
  public List<Sentence> tokenize(String document) {
    List<Sentence> found = new ArrayList<>();
    if (boundaries == null) {
      for (Sentence plain :
          new BreakIteratorTokenizer(vocabulary.spelling().locale()).tokenize(document)) {
        int[] offsets =
            plain.tokens().stream()
                .flatMapToInt(one -> IntStream.of(one.begin(), one.end()))
                .toArray();
        List<String> forms = plain.words().stream().map(Word::form).toList();
        found.add(new Sentence(document, tokens(document, offsets, forms, lookUp(forms))));
      }
    } else {
      Paragraphs.forEach(
          document, (text, offset) -> addParagraph(boundaries, document, text, offset, found));
    }
    return found;
  }

  private void addParagraph(
      BoundaryModel model, String document, String paragraph, int offset, List<Sentence> found) {
    // Normalising is slow and seldom needed, and would lose a mark that belongs to no letter.
    boolean normal =
        Normalizer.isNormalized(paragraph, Normalizer.Form.NFC)
            || STRAY_MARK.matcher(paragraph).find();
    NormalForm text = normal ? NormalForm.unchanged(paragraph) : NormalForm.of(paragraph, false);
    int[] places = model.tokens(text.text(), vocabulary);
    List<String> forms = new ArrayList<>(places.length / 2);
    BitSet spaces = new BitSet();
    int size = 0;
    for (int i = 0, start = -1; i < places.length; i += 2) {
      start = start < 0 ? places[i] : start;
      // A cut inside what was one letter is no cut.
      if (text.original(places[i + 1]) >= 0 || i + 2 == places.length) {
        spaces.set(forms.size(), i + 2 == places.length || places[i + 2] > places[i + 1]);
        forms.add(text.text().substring(start, places[i + 1]));
        int end = places[i + 1];
        places[size++] = offset + original(text, start, -1);
        places[size++] = offset + original(text, end, 1);
        start = -1;
      }
    }
    List<KnownToken> looked = lookUp(forms);
    List<Token> tokens = tokens(document, places, forms, looked);
    BitSet ends = model.sentenceEnds(views(looked), spaces);
    for (int from = 0, to; from < tokens.size(); from = to) {
      to = ends.nextSetBit(from) + 1;
      found.add(new Sentence(document, tokens.subList(from, to)));
    }
  }

  /** Returns the offset in the paragraph, moving in a direction if it lies inside a letter. */
  private static int original(NormalForm text, int offset, int direction) {
    int at = offset;
    while (text.original(at) < 0) {
      at += direction;
    }
    return text.original(at);
  }

  private List<KnownToken> lookUp(List<String> forms) {
    List<KnownToken> looked = new ArrayList<>(forms.size());
    for (String form : forms) {
      looked.add(known.apply(form));
    }
    return looked;
  }

  private static List<SentenceEnds.TokenView> views(List<KnownToken> tokens) {
    List<SentenceEnds.TokenView> views = new ArrayList<>(tokens.size());
    tokens.forEach(token -> views.add(token.view));
    return views;
  }

  private List<Token> tokens(
      String document, int[] offsets, List<String> forms, List<KnownToken> looked) {
    List<SentenceEnds.TokenView> views = views(looked);
    List<Token> tokens = new ArrayList<>(forms.size());
    for (int at = 0; at < forms.size(); at++) {
      TokenSplits splits = looked.get(at).splits;
      int way =
          splits.isEmpty()
              ? 0
              : Softmax.best(
                  RankerExamples.probabilities(splitWeights, splits.features(views, at)));
      int begin = offsets[2 * at];
      int end = offsets[2 * at + 1];
      tokens.add(
          way == 0
              ? Token.of(document, begin, end)
              : Token.of(
                  document,
                  begin,
                  end,
                  spelt(
                      splits.words(way),
                      Orthography.normal(forms.get(at)),
                      document.substring(begin, end))));
    }
    return tokens;
  }

  /** Gives words in lower case the spelling of their token, in its normal and its written form. */
  private List<String> spelt(List<String> words, String form, String written) {
    Orthography spelling = vocabulary.spelling();
    String source = written.length() == form.length() ? written : form;
    String key = spelling.lower(form);
    List<String> spelt = new ArrayList<>();
    int at = 0;
    for (String word : words) {
      int shared = Letters.sharedStart(key.substring(at), word);
      String rest = word.substring(shared);
      if (Orthography.casing(form) == 2) {
        rest = rest.toUpperCase(spelling.locale());
      } else if (spelt.isEmpty() && shared == 0 && Orthography.casing(form) == 1) {
        rest = spelling.upper(rest.charAt(0)) + rest.substring(1);
      }
      spelt.add(source.substring(at, at + shared) + rest);
      at += shared;
    }
    return spelt;
  }

  public void write(ModelOutput out) {
    out.writeBoolean(boundaries != null);
    if (boundaries != null) {
      boundaries.write(out);
    }
    lexicon.write(out);
    splitWeights.write(out);
  }

  public static LearnedTokenizer read(
      ModelInput in, Vocabulary vocabulary, OutsideSources sources) {
    return new LearnedTokenizer(
        vocabulary,
        sources,
        in.readBoolean() ? BoundaryModel.read(in) : null,
        MultiwordLexicon.read(in),
        Weights.read(in, 1));
  }
}
