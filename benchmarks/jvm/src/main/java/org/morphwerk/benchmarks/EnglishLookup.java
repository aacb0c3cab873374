package org.morphwerk.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Reading;
import org.morphwerk.support.text.TextSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Looks up English words in the bundled lexicon, and in Morfologik with LanguageTool's dictionary.
 * Neither has a cache. Both give lemmas and tags as strings, and try a word with capitals in lower
 * case too. Only Morphwerk gives morphs, and guesses.
 */
@State(Scope.Thread)
public class EnglishLookup {
  /** The tokens of a treebank, in order; or the words of a list that both know, or neither. */
  @Param({"text", "known", "unknown"})
  public String words = "";

  private final Analyzer english = Models.bundled("en");
  private final DictionaryLookup peer;
  private String[] input = {};
  private int next;

  public EnglishLookup() {
    try {
      peer =
          new DictionaryLookup(
              Dictionary.read(
                  requireNonNull(
                      EnglishLookup.class.getResource(
                          "/org/languagetool/resource/en/english.dict"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Setup
  public void readWords() {
    List<String> all = new ArrayList<>();
    if (words.equals("text")) {
      lines("treebanks/en_ewt-ud-dev.conllu")
          .filter(line -> line.matches("\\d+\t.*"))
          .forEach(line -> all.add(line.split("\t", -1)[1]));
    } else {
      boolean wanted = words.equals("known");
      lines("segmentation/wordlists/wordlist.eng")
          .map(line -> line.substring(line.indexOf(' ') + 1))
          .filter(
              word ->
                  peer.lookup(word).isEmpty() != wanted
                      && english.analyze(word).stream().allMatch(Reading::guessed) != wanted)
          .forEach(all::add);
      Collections.shuffle(all, new Random(1));
    }
    input = all.toArray(String[]::new);
  }

  private static Stream<String> lines(String file) {
    return TextSource.of(
            Path.of(requireNonNull(System.getenv("MORPHWERK_DATA")), file), null, warning -> {})
        .read()
        .lines();
  }

  private String word() {
    next = next + 1 == input.length ? 0 : next + 1;
    return input[next];
  }

  @Benchmark
  public void morphwerk(Blackhole sink) {
    for (Reading reading : english.analyze(word())) {
      sink.consume(reading.lemma().orElse(null));
      sink.consume(reading.pos().orElse(null));
      sink.consume(reading.features().toString());
      sink.consume(reading.morphs());
    }
  }

  @Benchmark
  public void morfologik(Blackhole sink) {
    String word = word();
    morfologik(word, sink);
    String lower = word.toLowerCase(Locale.ROOT);
    if (!lower.equals(word)) {
      morfologik(lower, sink);
    }
  }

  // Its results are buffers that the next call overwrites.
  private void morfologik(String word, Blackhole sink) {
    for (WordData reading : peer.lookup(word)) {
      sink.consume(reading.getStem().toString());
      sink.consume(reading.getTag().toString());
    }
  }
}
