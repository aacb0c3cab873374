package org.morphwerk.tagger.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.util.Span;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.StepContext;
import org.morphwerk.core.spi.StepFactory;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Token;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.Limit;

/** Finds English sentences and tokens. A contraction is one token, as OpenNLP's tagger expects. */
public final class OpenNlpTokenizer implements Tokenizer {
  /** Signs that the models have hardly seen, and so leave stuck to their neighbours. */
  private static final String ALONE = "–—…«»‘“”„";

  /** After a rare word the model may take a stop for part of an abbreviation. */
  private static final Pattern STUCK_STOP =
      Pattern.compile("(?<=\\p{L}\\p{Ll}\\p{Ll})([,;!?](?= |$)|\\.(?=[\"')”]*$))");

  // OpenNLP's tools keep state, so each thread has its own.
  private static final ThreadLocal<SentenceDetectorME> SENTENCES =
      ThreadLocal.withInitial(() -> new SentenceDetectorME(OpenNlpModels.SENTENCES.get()));
  private static final ThreadLocal<TokenizerME> TOKENS =
      ThreadLocal.withInitial(() -> new TokenizerME(OpenNlpModels.TOKENS.get()));

  /** The model sees one run between spaces at a time, so its cuts can be remembered. */
  private final Function<String, int[]> cutsOfRuns =
      BoundedCache.<String, int[]>ofBytes((run, cuts) -> 2 * BoundedCache.bytes(run))
          .around(
              run ->
                  Arrays.stream(TOKENS.get().tokenizePos(run))
                      .mapToInt(Span::getStart)
                      .filter(start -> start > 0 && mayCut(run, start))
                      .toArray());

  /** Makes the step {@code opennlp-tokenizer}. */
  public static final class Factory implements StepFactory {
    @Override
    public String name() {
      return "opennlp-tokenizer";
    }

    @Override
    public Step create(StepContext context) {
      return new OpenNlpTokenizer();
    }
  }

  private OpenNlpTokenizer() {}

  @Override
  public List<Sentence> tokenize(String document) {
    List<Sentence> found = new ArrayList<>();
    Paragraphs.forEach(
        document,
        (paragraph, offset) -> {
          String text = withoutEndlessWords(paragraph);
          for (Span sentence :
              SENTENCES.get().sentPosDetect(text.replace('“', '"').replace('”', '"'))) {
            List<Token> tokens =
                tokens(
                    document,
                    text.substring(sentence.getStart(), sentence.getEnd()),
                    offset + sentence.getStart());
            if (!tokens.isEmpty()) {
              found.add(new Sentence(document, tokens));
            }
          }
        });
    return found;
  }

  /** The models' time grows with the square of a word's length, unless it is all letters. */
  private static String withoutEndlessWords(String paragraph) {
    if (paragraph.length() <= Limit.WORD_LENGTH.value()) {
      return paragraph;
    }
    char[] chars = paragraph.toCharArray();
    for (int from = 0, to = 0; to <= chars.length; to++) {
      if (to == chars.length || chars[to] == ' ') {
        if (to - from > Limit.WORD_LENGTH.value()) {
          Arrays.fill(chars, from, to, 'x');
        }
        from = to + 1;
      }
    }
    return new String(chars);
  }

  private List<Token> tokens(String document, String sentence, int offset) {
    BitSet cuts = new BitSet(sentence.length() + 2);
    Matcher stop =
        STUCK_STOP.matcher(sentence).useTransparentBounds(true).useAnchoringBounds(false);
    int length = sentence.length();
    for (int from = 0, to = 0; to <= length; to++) {
      if (to == length || sentence.charAt(to) == ' ' || isAlone(sentence.charAt(to))) {
        cuts.set(to, to + 2);
        if (to - from > 1 && !isLetters(sentence, from, to)) {
          for (int cut : cutsOfRuns.apply(sentence.substring(from, to))) {
            cuts.set(from + cut);
          }
          char sign = sentence.charAt(to - 1);
          if (to - from > 3 && !Character.isLetterOrDigit(sign)) {
            for (stop.region(from + 3, to); stop.find(); ) {
              cuts.set(stop.start(1), stop.end(1) + 1);
            }
          }
        }
        from = to + 1;
      }
    }
    List<Token> tokens = new ArrayList<>();
    for (int begin = 0, end; begin < length; begin = end) {
      end = cuts.nextSetBit(begin + 1);
      if (sentence.charAt(begin) != ' ') {
        tokens.add(Token.of(document, offset + begin, offset + end));
      }
    }
    return tokens;
  }

  private static boolean isAlone(char sign) {
    return sign > 0x7F && ALONE.indexOf(sign) >= 0;
  }

  private static boolean isLetters(String text, int from, int to) {
    int at = from;
    while (at < to && Character.isLetter(text.charAt(at))) {
      at++;
    }
    return at == to;
  }

  /** The model knows few accented letters, and might cut beside one, or inside an emoji. */
  private static boolean mayCut(String text, int at) {
    char before = text.charAt(at - 1);
    char after = text.charAt(at);
    int type = Character.getType(after);
    boolean attached =
        Character.isLowSurrogate(after)
            || type == Character.NON_SPACING_MARK
            || type == Character.FORMAT
            || Character.getType(before) == Character.FORMAT;
    return !attached
        && !(Character.isLetter(after)
            && (Character.isLetter(before)
                || Character.getType(before) == Character.NON_SPACING_MARK));
  }
}
