package org.morphwerk.pipelines.internal;

import static java.util.Objects.requireNonNull;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.morphwerk.annotators.CasBridge;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.text.Document;

/**
 * One CAS, which each document reuses, and a copy of each UIMA component. It is for one thread at a
 * time.
 */
public final class CasWorker {
  private final List<Stage> stages;
  private final IdentityHashMap<Component, AnalysisEngine> engines = new IdentityHashMap<>();
  private final JCas cas;

  /** Starts all components but the tokenizers, which a treebank does not need. */
  public CasWorker(List<Stage> stages, SourceLocation location) {
    this.stages = stages;
    start(false);
    cas = newCas(location);
  }

  public static JCas newCas(SourceLocation location) {
    try {
      return JCasFactory.createJCas();
    } catch (UIMAException e) {
      throw Failures.explain(e, location, "the type systems on the class path do not fit together");
    }
  }

  /** Starts the components that have not started yet. */
  public void start(boolean withTokenizers) {
    for (Stage stage : stages) {
      if (stage.first() instanceof Component.OfEngine component
          && (withTokenizers || !stage.isTokenizer())
          && !engines.containsKey(component)) {
        try {
          engines.put(component, createEngine(component.description()));
        } catch (ResourceInitializationException e) {
          throw Failures.explain(e, component.location(), component.name() + " cannot start");
        }
      }
    }
  }

  /** Analyses a document, and returns the CAS, which holds it until the next call. */
  public JCas process(Document document, boolean tokenize, boolean byLines) {
    start(tokenize);
    cas.reset();
    CasBridge.write(document, cas);
    for (Stage stage : stages) {
      try {
        boolean hadTokens = hasTokens();
        if (stage.step() != null && (tokenize || !stage.isTokenizer())) {
          CasBridge.apply(stage.step(), cas);
        } else if (tokenize || !stage.isTokenizer()) {
          requireNonNull(engines.get(stage.first())).process(cas);
        }
        if (byLines && !hadTokens && hasTokens()) {
          LineSentences.replace(cas);
        }
      } catch (AnalysisEngineProcessException | RuntimeException e) {
        throw stage.failure(e, document.name());
      }
    }
    return cas;
  }

  public boolean hasTokens() {
    return JCasUtil.exists(cas, Token.class);
  }

  /** Lets writers among the components finish. */
  public void finish() {
    for (Stage stage : stages) {
      AnalysisEngine engine = engines.get(stage.first());
      try {
        if (engine != null) {
          engine.collectionProcessComplete();
        }
      } catch (AnalysisEngineProcessException e) {
        throw Failures.explain(e, stage.first().location(), stage.name() + " failed at the end");
      }
    }
  }

  public void close() {
    engines.values().forEach(AnalysisEngine::destroy);
  }
}
