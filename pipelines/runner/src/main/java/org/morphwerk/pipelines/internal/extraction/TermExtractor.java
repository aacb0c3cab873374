package org.morphwerk.pipelines.internal.extraction;

import java.util.List;
import org.morphwerk.pipelines.internal.Pipeline;
import org.morphwerk.support.text.Spaces;

/** Collects the term candidates of texts, which may be whole documents or single segments. */
public final class TermExtractor {
  /** A CAS for each segment would be slow, and one for a whole book would fill the memory. */
  private static final int BATCH_LENGTH = 20_000;

  /** A shorter line was not broken for want of room. */
  private static final int SHORTEST_WRAPPED_LINE = 40;

  private final Pipeline pipeline;
  private final Ranking ranking = new Ranking();
  private final StringBuilder batch = new StringBuilder();

  public TermExtractor(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /**
   * Adds a text. Headings and list items end without a stop, so each line is a paragraph, unless it
   * is long and the next goes on in lower case.
   */
  public void add(String text) {
    int before = 0;
    for (String line : (Iterable<String>) text.lines().map(Spaces::strip)::iterator) {
      if (before < SHORTEST_WRAPPED_LINE
          || line.isEmpty()
          || !Character.isLowerCase(line.codePointAt(0))) {
        endParagraph();
      }
      batch.append(line).append('\n');
      before = line.length();
    }
  }

  /** Ends the pipeline's run, and returns the candidates, best first. */
  public List<Candidate> finish() {
    analyzeBatch();
    pipeline.finish();
    return ranking.candidates();
  }

  private void endParagraph() {
    if (batch.length() >= BATCH_LENGTH) {
      analyzeBatch();
    } else if (!batch.isEmpty()) {
      batch.append('\n');
    }
  }

  private void analyzeBatch() {
    NounGroups.forEach(pipeline.analyze("the text", batch.toString()), ranking::add);
    batch.setLength(0);
  }
}
