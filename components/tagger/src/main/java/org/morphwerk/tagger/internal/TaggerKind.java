package org.morphwerk.tagger.internal;

import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;

/** The kind of the models that are learned from a treebank. */
public final class TaggerKind implements BinaryModelKind {
  public static final String NAME = "tagger";

  /** The inputs, or the option with their locations, that are analysers. */
  public static final String MODEL = "model";

  /** The inputs that are raw text. */
  public static final String TEXT = "text";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Tagger.class, Analyzer.class, Explainer.class);
  }

  /** It comes before the other models that are steps, since they need its tags. */
  @Override
  public int precedence() {
    return -1;
  }

  @Override
  public Object read(ModelInput payload) {
    return new LearnedTagger(TaggerParts.read(payload));
  }

  @Override
  public BuiltModel train(BuildContext context) {
    return new TaggerTraining(context).run();
  }
}
