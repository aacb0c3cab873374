package org.morphwerk.terms;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Source;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.text.Document;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.SpreadsheetRows;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.extraction.CValueRanking;
import org.morphwerk.terms.internal.match.TermFinder;

/**
 * Collects the noun phrases of texts, and ranks them as candidates for a glossary. It is for one
 * thread at a time.
 *
 * <pre>{@code
 * List<TermCandidate> candidates = new TermExtractor(pipeline::analyze).add(text).candidates();
 * }</pre>
 */
public final class TermExtractor {
  /** Analysing each segment alone would be slow, and a whole book at once would fill the memory. */
  private static final int BATCH_LENGTH = 20_000;

  /** A shorter line was not broken for lack of room. */
  private static final int SHORTEST_WRAPPED_LINE = 40;

  private final Function<String, Document> analysis;
  private final CValueRanking ranking = new CValueRanking();
  private final StringBuilder batch = new StringBuilder();

  /** Makes an extractor over a function that analyses a text and finds its {@code NP} chunks. */
  public TermExtractor(Function<String, Document> analysis) {
    this.analysis = requireNonNull(analysis);
  }

  /**
   * Adds a document or a single segment. Headings and list items end without a full stop, so each
   * line counts as a paragraph, unless it is long and the next starts in lower case.
   */
  public TermExtractor add(String text) {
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
    return this;
  }

  /**
   * Adds a file of plain text.
   *
   * @throws InputException if it cannot be read
   */
  public TermExtractor add(Source text) {
    return add(TextSource.of(text, Messages::log).read());
  }

  /**
   * Adds the source side of the remaining segments of a file, without markup and placeholders.
   *
   * @throws InputException if the file is malformed
   */
  public TermExtractor add(TranslationFile file) {
    for (Segment segment : file) {
      add(TermFinder.words(segment.source()));
    }
    return this;
  }

  /** Returns the candidates of all that has been added, best first. */
  public List<TermCandidate> candidates() {
    analyzeBatch();
    return ranking.candidates();
  }

  /** Writes candidates as a TSV file that is a glossary once its target column is filled in. */
  public static void writeTsv(List<TermCandidate> candidates, Writer out) throws IOException {
    out.write(SpreadsheetRows.tsv(List.of("source", "target", "count", "score", "forms")));
    for (TermCandidate candidate : candidates) {
      String count = String.valueOf(candidate.count());
      String score = String.format(Locale.ROOT, "%.2f", candidate.score());
      String forms = String.join(" | ", candidate.forms());
      out.write(SpreadsheetRows.tsv(List.of(candidate.term(), "", count, score, forms)));
    }
  }

  private void endParagraph() {
    if (batch.length() >= BATCH_LENGTH) {
      analyzeBatch();
    } else if (!batch.isEmpty()) {
      batch.append('\n');
    }
  }

  private void analyzeBatch() {
    ranking.add(analysis.apply(batch.toString()));
    batch.setLength(0);
  }
}
