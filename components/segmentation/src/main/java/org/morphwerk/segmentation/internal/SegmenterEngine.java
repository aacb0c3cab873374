package org.morphwerk.segmentation.internal;

import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;

/** Reads segmenters from model files. */
public final class SegmenterEngine implements BinaryModelKind {
  static final String KIND = "segmenter";

  @Override
  public String name() {
    return KIND;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Segmenter.class, Analyzer.class, Explainer.class);
  }

  @Override
  public Segmenter read(ModelInput payload) {
    return TrainedSegmenter.read(payload);
  }
}
