package org.morphwerk.segmentation.internal;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.Progress;
import org.morphwerk.core.internal.model.ModelFile;

/** One run of training: settles case and profile, runs the method, and records what went in. */
public final class Training {
  private final WordCounts words;
  private final Map<String, String> provenance = new HashMap<>();
  private final TrainedSegmenter segmenter;

  /** Trains. The listener hears of the choices that were left to {@code auto}. */
  public Training(
      WordCounts words, Settings settings, Consumer<Diagnostic> listener, Progress progress) {
    if (words.size() == 0) {
      throw Place.NOWHERE.error("there are no words to train on");
    }
    this.words = words;
    boolean lowerCase = settings.letterCase().equals("fold");
    if (settings.letterCase().equals(Settings.AUTO)) {
      lowerCase = !words.capitalsAreLetters();
      if (!lowerCase) {
        listener.accept(Place.NOWHERE.note("case is kept, since many words have capitals inside"));
      }
    }
    Map<String, Long> counts = words.toMap(lowerCase);
    String name = settings.profile();
    if (name.equals(Settings.AUTO)) {
      name = Profiles.looksEnglish(counts.keySet()) ? Profiles.ENGLISH : Profiles.NONE;
      listener.accept(
          Place.NOWHERE.note(
              name.equals(Profiles.ENGLISH)
                  ? "the words look English, so the profile is 'en'"
                  : "no language profile fits these words; without one, no spelling changes are"
                      + " undone and suffixes have no kind"));
    }
    LanguageProfile profile = Profiles.load(name, listener);
    Method method =
        settings.isTang()
            ? TangTrainer.train(counts, profile, settings, progress)
            : TransitionalTrainer.train(counts, profile, settings, progress);
    segmenter = new TrainedSegmenter(method, lowerCase);
    provenance.put(Settings.METHOD, settings.method());
    provenance.put(Settings.THRESHOLD, String.valueOf(settings.threshold()));
    provenance.put(
        Settings.DICTIONARY_SIZE,
        String.valueOf(Math.min(settings.dictionarySize(), counts.size())));
    provenance.put(Settings.MIN_STEM, String.valueOf(settings.minStem()));
    provenance.put(Settings.PROFILE, new File(name).getName());
    provenance.put(Settings.CASE, lowerCase ? "fold" : "keep");
  }

  public Segmenter segmenter() {
    return segmenter;
  }

  /** Says in a line what was learned. */
  public String summary() {
    return segmenter.method().summary() + " from " + words.size() + " words";
  }

  public byte[] modelFile() {
    Map<String, String> all = new HashMap<>(provenance);
    all.put("words-sha256", words.checksum());
    return ModelFile.encode(SegmenterEngine.KIND, all, segmenter::write);
  }
}
