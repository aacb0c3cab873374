package org.morphwerk.pipelines.internal;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.Letters;

/** A running pipeline with its one CAS, which each document reuses. For one thread. */
public final class Pipeline implements AutoCloseable {
  private final SourceLocation place;
  private final String language;
  private final List<Running> steps = new ArrayList<>();
  private final JCas cas;
  private boolean byLines;

  /** A component and its engine. */
  private record Running(Component component, AnalysisEngine engine) {}

  Pipeline(SourceLocation place, String language, List<Component> components) {
    this.place = place;
    this.language = language;
    for (Component component : components) {
      try {
        steps.add(new Running(component, createEngine(component.description())));
      } catch (ResourceInitializationException e) {
        throw Failures.explain(e, component.place(), component.name() + " cannot start");
      }
    }
    try {
      cas = JCasFactory.createJCas();
    } catch (UIMAException e) {
      throw Failures.explain(e, place, "the type systems on the class path do not fit together");
    }
  }

  /** Makes each line of a text one sentence, whatever the tokenizer finds. */
  public Pipeline byLines() {
    byLines = true;
    return this;
  }

  /** Analyses a text. The CAS holds it until the next call. */
  public JCas analyze(String name, String text) {
    newDocument(name, text);
    process(name);
    requireTokens(text);
    return cas;
  }

  private void requireTokens(String text) {
    if (Letters.any(text) && !JCasUtil.exists(cas, Token.class)) {
      throw place.error("the pipeline made no tokens; put 'tokenizer' first among its components");
    }
  }

  /**
   * Analyses the words of a treebank.
   *
   * @param text the treebank's own, or one as long
   */
  public JCas analyze(String name, String text, Treebank treebank) {
    treebank.annotate(newDocument(name, text));
    process(name);
    return cas;
  }

  JCas newDocument(String name, String text) {
    cas.reset();
    DocumentMetaData metadata = DocumentMetaData.create(cas);
    metadata.setDocumentId(name);
    metadata.setDocumentTitle(name);
    cas.setDocumentLanguage(language);
    cas.setDocumentText(text);
    return cas;
  }

  /**
   * Tells whether all that follows our tokenizer looks at one word at a time, and of its context
   * only at whether it starts a sentence.
   */
  public boolean goesByWords() {
    return steps.size() > 1
        && steps.get(0).component().name().matches("(opennlp-)?tokenizer")
        && steps.stream()
            .skip(1)
            .allMatch(
                step ->
                    step.component().engine().filter(kind -> !kind.equals("phrases")).isPresent());
  }

  /** Runs only the tokenizer of a pipeline that {@linkplain #goesByWords goes by words}. */
  public JCas tokenize(String name, String text) {
    newDocument(name, text);
    process(name, steps.subList(0, 1));
    requireTokens(text);
    return cas;
  }

  /**
   * Runs the rest of it, on a token for each word.
   *
   * @param first the numbers of the words that start a sentence. Any other must follow a letter.
   */
  public JCas analyzeWords(String name, List<String> words, BitSet first) {
    newDocument(name, String.join(" ", words));
    for (int i = 0, begin = 0; i < words.size(); begin += words.get(i++).length() + 1) {
      int end = begin + words.get(i).length();
      new Token(cas, begin, end).addToIndexes();
      if (first.get(i)) {
        new Sentence(cas, begin, end).addToIndexes();
      }
    }
    process(name, steps.subList(1, steps.size()));
    return cas;
  }

  void process(String name) {
    process(name, steps);
  }

  private void process(String name, List<Running> some) {
    for (Running step : some) {
      try {
        boolean tokenizing = byLines && !JCasUtil.exists(cas, Token.class);
        step.engine().process(cas);
        if (tokenizing) {
          LineSentences.replace(cas);
        }
      } catch (AnalysisEngineProcessException e) {
        throw Failures.explain(
            e, step.component().place(), step.component().name() + " failed on " + name);
      }
    }
  }

  /**
   * Tells whether a text may come in batches, and to several copies of the pipeline. A writer says
   * that it must not be copied, and would take each batch for a document.
   */
  public boolean takesBatches() {
    return steps.stream()
        .map(step -> step.engine().getAnalysisEngineMetaData().getOperationalProperties())
        .allMatch(properties -> properties == null || properties.isMultipleDeploymentAllowed());
  }

  public TypeSystem typeSystem() {
    return cas.getTypeSystem();
  }

  /** Lets writers among the components finish. Only a run that went well should call it. */
  public void finish() {
    for (Running step : steps) {
      try {
        step.engine().collectionProcessComplete();
      } catch (AnalysisEngineProcessException e) {
        throw Failures.explain(
            e, step.component().place(), step.component().name() + " failed at the end");
      }
    }
  }

  @Override
  public void close() {
    steps.forEach(step -> step.engine().destroy());
  }
}
