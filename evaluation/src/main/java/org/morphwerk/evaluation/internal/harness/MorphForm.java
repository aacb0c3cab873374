package org.morphwerk.evaluation.internal.harness;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Segmentation;
import org.morphwerk.core.Segmenter;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.text.Spaces;

/** Which form of a segmenter's morphs is scored. */
enum MorphForm {
  SURFACE(Morph::surface),
  LEXICAL(Morph::lexicalForm);

  @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
  private final Function<Morph, String> text;

  MorphForm(Function<Morph, String> text) {
    this.text = text;
  }

  /** Returns the form that a data set names, or else that of its gold morphs. */
  static MorphForm of(Experiment.DataSet set, SegmentationFile gold) {
    Boolean named = set.canonical();
    return (named != null ? named : gold.isCanonical()) ? LEXICAL : SURFACE;
  }

  Segmentation segment(Segmenter segmenter, String word) {
    List<String> morphs =
        Spaces.split(segmenter.segment(word).stream().map(text).collect(Collectors.joining(" ")));
    // A word that is all hyphens may have no lexical form.
    return Segmentation.of(morphs.isEmpty() ? Spaces.split(word) : morphs);
  }

  Map<String, String> parameter() {
    return Map.of("canonical", String.valueOf(this == LEXICAL));
  }
}
