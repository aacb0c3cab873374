package org.morphwerk.segmentation.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Segmentation;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.crf.CrfMethod;
import org.morphwerk.segmentation.internal.crf.CrfTrainer;
import org.morphwerk.segmentation.internal.crf.WordListFeatures;
import org.morphwerk.segmentation.internal.gold.GoldWord;
import org.morphwerk.segmentation.internal.gold.GoldWords;
import org.morphwerk.segmentation.internal.mdl.MdlMethod;
import org.morphwerk.segmentation.internal.mdl.MdlTrainer;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.segmentations.WordCounts;

/**
 * Chooses the case folding, the profile and the method, and trains a segmenter. It caches what it
 * learns from the word list, for further runs with other gold words.
 */
public final class Training {
  private final WordCounts words;
  private final Settings settings;
  private final Consumer<Diagnostic> listener;
  private final Progress progress;

  /** What was learned from the word list, with and without case folding. */
  private final Map<Boolean, WordListFeatures> listFeatures = new HashMap<>();

  private final Map<String, String> settled = new HashMap<>();

  /** The listener gets a note for each choice that was left to {@code auto}. */
  public Training(
      WordCounts words, Settings settings, Consumer<Diagnostic> listener, Progress progress) {
    this.words = words;
    this.settings = settings;
    this.listener = listener;
    this.progress = progress;
  }

  /** Trains on the words and on some gold words. Either may be missing. */
  public Result run(List<SegmentationFile.Entry> gold) {
    if (gold.isEmpty() && settings.method().equals(CrfMethod.NAME)) {
      throw SourceLocation.NOWHERE.error("the method crf needs gold words to learn from");
    }
    if (!gold.isEmpty() && !settings.usesGold()) {
      throw SourceLocation.NOWHERE.error(
          "the method "
              + settings.method()
              + " cannot learn from gold words; leave out the method, or the gold");
    }
    if (gold.isEmpty() && words.size() == 0) {
      throw SourceLocation.NOWHERE.error("there are no words to train on");
    }
    boolean lowerCase = foldsCase(gold);
    Method method =
        gold.isEmpty() ? unsupervised(words.toMap(lowerCase)) : supervised(gold, lowerCase);
    Map<String, String> provenance = new HashMap<>(settled);
    provenance.put(Settings.METHOD, method.name());
    provenance.put(Settings.CASE, lowerCase ? "fold" : "keep");
    List<String> inputs = new ArrayList<>();
    if (!gold.isEmpty()) {
      provenance.put(Settings.SEED, String.valueOf(settings.seed()));
      provenance.put("gold-sha256", checksum(gold));
      inputs.add(gold.size() + " gold words");
    }
    if (words.size() > 0) {
      provenance.put("words-sha256", words.checksum());
      inputs.add(words.size() + " words");
    }
    return new Result(
        new TrainedSegmenter(method, lowerCase),
        provenance,
        "%s from %s, by the %s method"
            .formatted(method.summary(), String.join(" and ", inputs), method.name()));
  }

  private boolean foldsCase(List<SegmentationFile.Entry> gold) {
    if (!settings.letterCase().equals(Settings.AUTO)) {
      return settings.letterCase().equals("fold");
    }
    boolean letters =
        WordCounts.capitalsAreLetters(
            gold.isEmpty()
                ? words.asMap().keySet()
                : gold.stream().map(SegmentationFile.Entry::word).toList());
    if (letters) {
      note("case is kept, since many words have capitals inside");
    }
    return !letters;
  }

  private Method supervised(List<SegmentationFile.Entry> gold, boolean lowerCase) {
    List<GoldWord> examples = GoldWords.of(gold, lowerCase);
    if (examples.isEmpty()) {
      throw gold.get(0).place().error("no gold word has a letter");
    }
    if (words.size() == 0) {
      refuseTreeParameters("there is no word list");
    }
    WordListFeatures list =
        words.size() == 0 ? null : listFeatures.computeIfAbsent(lowerCase, this::learnFromList);
    return CrfTrainer.train(
        examples, list, lowerCase && GoldWords.keepCapitals(gold), settings.seed(), progress);
  }

  private WordListFeatures learnFromList(boolean lowerCase) {
    Map<String, Long> counts = words.toMap(lowerCase);
    return WordListFeatures.of(counts, unsupervised(counts));
  }

  private Method unsupervised(Map<String, Long> counts) {
    String name = settings.profile();
    if (name.equals(Settings.AUTO)) {
      name = Profiles.looksEnglish(counts.keySet()) ? Profiles.ENGLISH : Profiles.NONE;
      if (name.equals(Profiles.ENGLISH)) {
        note("the words look English, so the profile is 'en'");
      }
    }
    settled.put(Settings.PROFILE, new File(name).getName());
    LanguageProfile profile = Profiles.load(name, listener);
    // Without a profile to guide it, the transitional method cuts far too little.
    if (settings.method().equals(MdlMethod.NAME)
        || (settings.usesGold()
            && name.equals(Profiles.NONE)
            && settings.treeParameter().isEmpty())) {
      refuseTreeParameters("the method is mdl");
      return MdlTrainer.train(counts, profile, progress);
    }
    if (settings.profile().equals(Settings.AUTO) && name.equals(Profiles.NONE)) {
      note(
          "no language profile fits these words; without one, no spelling changes are undone"
              + " and suffixes have no kind");
    }
    if (settings.method().equals(Settings.AUTO) && !name.equals(Profiles.ENGLISH)) {
      note(
          settings.treeParameter().orElse(Settings.PROFILE)
              + " selects the method transitional; for a language with many suffixes, mdl is"
              + " far better");
    }
    settled.put(Settings.THRESHOLD, String.valueOf(settings.threshold()));
    settled.put(
        Settings.DICTIONARY_SIZE,
        String.valueOf(Math.min(settings.dictionarySize(), counts.size())));
    settled.put(Settings.MIN_STEM, String.valueOf(settings.minStem()));
    return settings.isTang()
        ? TangTrainer.train(counts, profile, settings, progress)
        : TransitionalTrainer.train(counts, profile, settings, progress);
  }

  private void note(String message) {
    listener.accept(SourceLocation.NOWHERE.note(message));
  }

  private void refuseTreeParameters(String reason) {
    Optional<String> name = settings.treeParameter();
    if (name.isPresent()) {
      throw SourceLocation.NOWHERE.error(
          name.get()
              + " is for transitional and tang, which learn from a word list, but "
              + reason);
    }
  }

  /** Returns a SHA-256 that does not depend on how the files were saved, or on their order. */
  private static String checksum(List<SegmentationFile.Entry> gold) {
    List<String> lines = new ArrayList<>();
    for (SegmentationFile.Entry entry : gold) {
      List<Segmentation> all = entry.alternatives();
      lines.add(entry.word() + "\t" + all + all.stream().map(Segmentation::morphemes).toList());
    }
    Collections.sort(lines);
    return ModelFile.sha256(String.join("\n", lines).getBytes(UTF_8));
  }

  /**
   * A trained segmenter.
   *
   * @param provenance the parameters with their defaults filled in, and the checksums of the inputs
   */
  public record Result(TrainedSegmenter segmenter, Map<String, String> provenance, String summary) {
    public BuiltModel build() {
      return new BuiltModel(
          SegmenterKind.NAME, provenance, ModelOutput.bytes(segmenter::write), summary);
    }
  }
}
