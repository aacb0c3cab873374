package org.morphwerk.evaluation.spi;

import java.util.Map;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Segmentation;
import org.morphwerk.core.Span;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Chunk;

/**
 * What a metric scores. This decides how the gold standard is read and how systems are run. Later
 * versions may add tasks.
 *
 * @param <T> the type of the gold and predicted answers
 */
@SuppressWarnings("UnusedTypeParameter") // It ties a metric to the type of its answers.
public final class Task<T> {
  /**
   * Each word has one or more gold segmentations, and one or more predicted ones, best first. Their
   * morphs may be labels or base forms.
   */
  public static final Task<Segmentation> MORPHS = new Task<>("morphs");

  /**
   * As {@link #MORPHS}, but the morphs must spell the word, so that their boundaries can be
   * compared.
   */
  public static final Task<Segmentation> BOUNDARIES = new Task<>("boundaries");

  /**
   * Each word has any number of readings, the best predicted one first. A reading has a notation
   * and a lemma, and may be a guess. For a treebank the notation is {@code lemma+UPOS}, and may
   * repeat.
   */
  public static final Task<Reading> READINGS = new Task<>("readings");

  /** Each sentence has its chunks, from left to right. */
  public static final Task<Chunk> CHUNKS = new Task<>("chunks");

  /**
   * Each sentence of a treebank has its own span, and those of the predicted sentences that start
   * in it. The offsets do not count spaces.
   */
  public static final Task<Span> SENTENCES = new Task<>("sentences");

  /** As {@link #SENTENCES}, with the spans of tokens. */
  public static final Task<Span> TOKENS = new Task<>("tokens");

  /**
   * Each word of a treebank has its gold tags, and those of the predicted word that is aligned with
   * it, if any. A predicted word that is aligned with none is an item without gold.
   */
  public static final Task<Analysis> WORDS = new Task<>("words");

  /** Each reading in a table of word pairs has its forms, the best predicted one first. */
  public static final Task<String> GENERATION = new Task<>("generation");

  /** Each form in a table of word pairs has its readings, the best predicted one first. */
  public static final Task<String> RECOGNITION = new Task<>("recognition");

  /**
   * Each grammar that was learned from word pairs has no gold, and one prediction: its {@linkplain
   * BuiltModel#statistics statistics}.
   */
  public static final Task<Map<String, Integer>> GRAMMARS = new Task<>("grammars");

  private final String name;

  private Task(String name) {
    this.name = name;
  }

  @Override
  public String toString() {
    return name;
  }
}
