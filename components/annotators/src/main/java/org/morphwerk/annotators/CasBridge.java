package org.morphwerk.annotators;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.util.List;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.internal.CasDocument;
import org.morphwerk.annotators.internal.CasLayers;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Reading;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.support.steps.StepChain;

/**
 * Converts between {@link Document}s and the CAS, and runs steps on a CAS. All of Morphwerk's
 * annotators work through this bridge.
 */
public final class CasBridge {
  private CasBridge() {}

  /**
   * Returns the sentences of a CAS with all that Morphwerk and DKPro's components have added to
   * them. The document does not depend on the CAS afterwards.
   */
  public static Document read(JCas cas) {
    String text = requireNonNullElse(cas.getDocumentText(), "");
    List<Sentence> sentences =
        cas.getDocumentText() == null
            ? List.of()
            : CasDocument.read(cas, false).sentences().stream()
                .filter(
                    sentence ->
                        !sentence.words().isEmpty()
                            || !sentence.terms().isEmpty()
                            || !sentence.treebankLines().isEmpty())
                .toList();
    // The CAS may be reset before the morphs are asked for.
    sentences.forEach(
        sentence ->
            sentence.words().forEach(word -> word.analysis().readings().forEach(Reading::morphs)));
    String name =
        cas.getDocumentAnnotationFs() instanceof DocumentMetaData metadata
            ? metadata.getDocumentId()
            : null;
    return new Document(requireNonNullElse(name, ""), cas.getDocumentLanguage(), text, sentences);
  }

  /**
   * Writes a document into an empty CAS: its text, its name and language, and all of its sentences.
   *
   * @throws IllegalArgumentException if the CAS has a text already
   */
  public static void write(Document document, JCas cas) {
    if (cas.getDocumentText() != null) {
      throw new IllegalArgumentException("the CAS has a text already; reset it first");
    }
    if (!(cas.getDocumentAnnotationFs() instanceof DocumentMetaData)) {
      DocumentMetaData metadata = DocumentMetaData.create(cas);
      metadata.setDocumentId(document.name());
      metadata.setDocumentTitle(document.name());
    }
    cas.setDocumentLanguage(document.language());
    cas.setDocumentText(document.text());
    CasDocument.write(cas, document.sentences());
  }

  /**
   * Runs a step on a CAS, and adds its results there. A tokenizer is skipped if the CAS has tokens,
   * and keeps its sentences if it has those alone.
   *
   * @throws InputException if the step refuses the text
   */
  public static void apply(Step step, JCas cas) {
    if (cas.getDocumentText() == null) {
      return;
    }
    if (step instanceof Tokenizer tokenizer) {
      if (!JCasUtil.exists(cas, de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token.class)) {
        CasDocument.tokenize(cas, tokenizer);
      }
      return;
    }
    StepChain chain = step instanceof StepChain several ? several : new StepChain(List.of(step));
    CasDocument document = CasDocument.read(cas, chain.hasOnlyWordSteps());
    document.sentences().forEach(chain::process);
    CasLayers.describe(cas, step);
    if (step.gives().contains(Layer.TAGS)) {
      document.completeCoarseValues();
    }
    document.store();
  }
}
