package org.morphwerk.segmentation.internal;

import org.morphwerk.core.Segmenter;
import org.morphwerk.core.internal.model.Engine;
import org.morphwerk.core.internal.model.ModelInput;

/** Reads segmenters from model files. */
public final class SegmenterEngine implements Engine {
  static final String KIND = "segmenter";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Segmenter read(ModelInput payload) {
    return TrainedSegmenter.read(payload);
  }
}
