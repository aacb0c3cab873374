package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.segmentation.internal.crf.CrfMethod;
import org.morphwerk.support.learning.TrainingOptions;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.segmentations.WordLists;

/**
 * Reads segmenters, and trains them from the inputs {@code gold}, {@code words} and {@code text}.
 */
public final class SegmenterKind implements BinaryModelKind, TrainingOptions {
  static final String NAME = "segmenter";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Segmenter.class, Analyzer.class, Explainer.class);
  }

  @Override
  public Segmenter read(ModelInput payload) {
    return TrainedSegmenter.read(payload);
  }

  @Override
  public BuiltModel train(BuildContext context) {
    List<SegmentationFile.Entry> gold = new ArrayList<>();
    context
        .inputs("gold")
        .forEach(file -> gold.addAll(SegmentationFile.readExamples(file, context::report)));
    return BuildRequest.prepared(context, Training.class, () -> prepare(context)).run(gold).build();
  }

  private static Training prepare(BuildContext context) {
    Settings settings = Settings.DEFAULTS;
    for (String name : Settings.NAMES) {
      for (String value : context.values(name)) {
        settings = settings.with(name, value, SourceLocation.NOWHERE);
      }
    }
    WordCounts words =
        WordLists.read(context.inputs("words"), context.inputs("text"), context::report);
    return new Training(words, settings, context::report, context.progress());
  }

  @Override
  public List<String> optionNames() {
    return Settings.NAMES;
  }

  @Override
  public void checkOption(String name, String value, SourceLocation place) {
    Settings.DEFAULTS.with(name, value, place);
  }

  @Override
  public boolean isPath(String name, String value) {
    return name.equals(Settings.PROFILE) && !Settings.isNamedProfile(value);
  }

  @Override
  public GoldUse goldUse(Map<String, List<String>> options) {
    return switch (options.getOrDefault(Settings.METHOD, List.of(Settings.AUTO)).get(0)) {
      case Settings.AUTO -> GoldUse.IF_GIVEN;
      case CrfMethod.NAME -> GoldUse.ALWAYS;
      default -> GoldUse.NEVER;
    };
  }
}
