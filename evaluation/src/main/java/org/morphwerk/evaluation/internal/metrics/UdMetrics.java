package org.morphwerk.evaluation.internal.metrics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.morphwerk.core.Span;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.evaluation.internal.treebank.TagColumn;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Task;

/** The scores of the CoNLL 2018 shared task that need no trees. The name {@code ud} means all. */
public final class UdMetrics {
  private UdMetrics() {}

  /** The base of those metrics. */
  abstract static class UdMetric<T> extends F1Metric<T> {
    UdMetric(String name, Task<T> task, Function<Answer<T>, Counts> counter) {
      super("ud/" + name, task, counter);
    }

    @Override
    public double[] figures(double[] sums) {
      double hits = sums[0];
      return new double[] {
        percent(hits, hits + sums[1]),
        percent(hits, hits + sums[2]),
        percent(2 * hits, 2 * hits + sums[1] + sums[2])
      };
    }

    /** UD's scorer rounds a half as its binary value lies, and we would round it up. */
    private static double percent(double part, double whole) {
      double figure = whole == 0 ? 0 : 100 * (part / whole);
      return Math.abs(figure * 100 % 1 - 0.5) < 1e-6
          ? new BigDecimal(figure).setScale(2, RoundingMode.HALF_EVEN).doubleValue()
          : figure;
    }
  }

  private static Counts spans(Answer<Span> answer) {
    return Counts.of(answer.gold(), answer.predicted());
  }

  private static Function<Answer<Analysis>, Counts> words(TagColumn... columns) {
    return answer -> {
      int hits = Math.min(answer.gold().size(), answer.predicted().size());
      for (TagColumn column : columns) {
        hits = hits == 1 && column.agrees(answer.gold().get(0), answer.predicted().get(0)) ? 1 : 0;
      }
      return new Counts(hits, answer.predicted().size() - hits, answer.gold().size() - hits);
    };
  }

  /** Tokens with the right span. */
  public static final class Tokens extends UdMetric<Span> {
    public Tokens() {
      super("tokens", Task.TOKENS, UdMetrics::spans);
    }
  }

  /** Sentences with the right span. */
  public static final class Sentences extends UdMetric<Span> {
    public Sentences() {
      super("sentences", Task.SENTENCES, UdMetrics::spans);
    }
  }

  /** Words that have a partner. */
  public static final class Words extends UdMetric<Analysis> {
    public Words() {
      super("words", Task.WORDS, words());
    }
  }

  /** Those with the right universal part of speech. */
  public static final class Upos extends UdMetric<Analysis> {
    public Upos() {
      super("upos", Task.WORDS, words(TagColumn.UPOS));
    }
  }

  /** Those with the right tag of the treebank's own. */
  public static final class Xpos extends UdMetric<Analysis> {
    public Xpos() {
      super("xpos", Task.WORDS, words(TagColumn.XPOS));
    }
  }

  /** Those with the right universal features. */
  public static final class Ufeats extends UdMetric<Analysis> {
    public Ufeats() {
      super("ufeats", Task.WORDS, words(TagColumn.UFEATS));
    }
  }

  /** Those in which all three are right. */
  public static final class AllTags extends UdMetric<Analysis> {
    public AllTags() {
      super("alltags", Task.WORDS, words(TagColumn.UPOS, TagColumn.XPOS, TagColumn.UFEATS));
    }
  }

  /** Those with the right lemma. */
  public static final class Lemmas extends UdMetric<Analysis> {
    public Lemmas() {
      super("lemmas", Task.WORDS, words(TagColumn.LEMMA));
    }
  }
}
