package org.morphwerk.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A small file for each reader, and commands whose output depends on what is read from it. */
enum Sample {
  TEXT("text.txt", "analyze {} --pipeline en-fast --to conllu"),
  RUNNING_TEXT(
      "text.txt",
      "train segmenter --text {} --method mdl -o m.mwm",
      "segment --model m.mwm words.txt"),
  WORDS("words.txt", "lookup {}"),
  READINGS("readings.txt", "generate {}"),
  COUNTS(
      "counts.txt", "train segmenter --words {} -o m.mwm", "explain --model m.mwm walking cafés"),
  PROFILE(
      "profile.yaml",
      "train segmenter --words counts.txt --profile {} -o m.mwm",
      "explain --model m.mwm walking"),
  GOLD(
      "gold.tsv",
      "score --gold {} --predicted predicted.tsv --metric boundary --metric sigmorphon --metric"
          + " emma-2",
      "train segmenter --gold {} -o m.mwm",
      "segment --best 2 --model m.mwm words.txt"),
  PREDICTIONS(
      "predicted.tsv", "score --gold gold.tsv --predicted {} --metric bpr --metric comma-b1"),
  GOLD_READINGS("tests.tsv", "score --gold {} --predicted found.tsv --metric readings"),
  PAIRS("pairs.tsv", "train rules --pairs {} -o m.mwm", "lookup --model m.mwm words.txt"),
  LEXC(
      "english.lexc",
      "compile {} english.twol -o m.mwm",
      "lookup --model m.mwm tests.tsv",
      "explain --model m.mwm cities citys"),
  TWOLC(
      "english.twol",
      "compile english.lexc {} -o m.mwm",
      "lookup --model m.mwm tests.tsv",
      "explain --model m.mwm citys --reading city+NOUN+Number=Plur"),
  ATT("words.att", "compile {} -o out.att", "compile {} -o m.mwm", "explain --model m.mwm cés"),
  TAG_MAP("tags.yaml", "compile words.att --tags {} -o m.mwm", "explain --model m.mwm cés"),
  RULES(
      "german.infl",
      "compile {} german.tsv -o m.mwm",
      "explain --model m.mwm Häuser gemacht Blörfe"),
  LEXICON("german.tsv", "compile german.infl {} -o m.mwm", "explain --model m.mwm Häuser gemacht"),
  USER_DICTIONARY("dictionary.tsv", "explain --user-dictionary {} blorfés smept"),
  ALLOMORPHS(
      "hungarian.morphs",
      "compile hungarian.infl {} hungarian.tsv -o m.mwm",
      "explain --model m.mwm szemetek házek"),
  PHRASES("german.phrases", "compile nouns.infl {} -o m.mwm"),
  TAPES("arabic.tapes", "compile {} -o m.mwm", "explain --model m.mwm katab kuttib"),
  AFFIXES("de.aff", "explain --model de.dic Haustüren Häuser"),
  HUNSPELL_WORDS("de.dic", "explain --model {} Haustüren Häuser"),
  CONLLU("treebank.conllu", "analyze {} --pipeline en-fast --to text"),
  TREEBANK(
      "treebank.conllu",
      "score --gold {} --predicted found.conllu --metric ud",
      "train tagger --gold {} -o m.mwm",
      "analyze text.txt --model m.mwm --to conllu"),
  TREEBANKS("treebanks.tsv", "language list --catalog {}"),
  CHUNKS(
      "chunks.conll2000",
      "score --gold {} --predicted found.conll2000 --metric chunks",
      "train phrases --gold {} -o m.mwm"),
  PIPELINE("pipeline.yaml", "analyze text.txt --pipeline {}"),
  EXPERIMENT("experiment.yaml", "evaluate {}"),
  GLOSSARY("glossary.tsv", "terms --glossary {} translation.tsv --target-model de.dic"),
  TBX("glossary.tbx", "terms --glossary {} translation.tsv --target-model de.dic"),
  TRANSLATION("translation.tsv", "terms --glossary glossary.tsv {} --target-model de.dic"),
  XLIFF("manual.xlf", "terms --glossary glossary.tsv {} --target-model de.dic"),
  TMX("translation.tmx", "terms --glossary glossary.tsv {} --target-model de.dic"),
  PO("translation.po", "terms --glossary glossary.tsv {} --target-model de.dic");

  private static final Path OWN = Run.ROOT.resolve("pipelines/cli/src/test/resources/samples");

  final String file;
  private final String commands;

  Sample(String file, String... commands) {
    this.file = file;
    this.commands = String.join("\n", commands);
  }

  /** Copies all samples, and the files that they go with, into a folder. */
  static void copyAllTo(Path folder) throws IOException {
    Path examples = Run.ROOT.resolve("examples");
    Files.createDirectories(folder);
    for (String name :
        List.of(
            "english",
            "inflection",
            "hungarian",
            "hunspell",
            "multi-tape",
            "terms",
            OWN.toString())) {
      try (Stream<Path> files = Files.list(examples.resolve(name))) {
        for (Path one : files.toList()) {
          Files.copy(one, folder.resolve(one.getFileName()));
        }
      }
    }
    Files.copy(examples.resolve("segmentation/words.txt"), folder.resolve("counts.txt"));
    Files.copy(Run.ROOT.resolve("gold-standards/treebanks.tsv"), folder.resolve("treebanks.tsv"));
    Files.copy(folder.resolve("treebank.conllu"), folder.resolve("found.conllu"));
    Files.copy(folder.resolve("tests.tsv"), folder.resolve("found.tsv"));
    Files.copy(folder.resolve("chunks.conll2000"), folder.resolve("found.conll2000"));
    Files.copy(examples.resolve("phrases/german.infl"), folder.resolve("nouns.infl"));
    Files.copy(examples.resolve("phrases/german.phrases"), folder.resolve("german.phrases"));
  }

  /** Returns the arguments of each command. */
  List<String[]> commands(Path folder) {
    return commands
        .lines()
        .map(
            line ->
                Stream.of(line.split(" "))
                    .map(word -> word.equals("{}") ? file : word)
                    .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new))
        .toList();
  }

  /** Runs the commands on the files in a folder, up to the first that fails. */
  Run run(Path folder, String... more) {
    Run all = new Run(0, "", "");
    for (String[] command : commands(folder)) {
      Run run = Run.of(Stream.concat(Stream.of(command), Stream.of(more)).toArray());
      all = new Run(run.status(), all.out() + run.out(), all.err() + run.err());
      if (run.status() != 0) {
        break;
      }
    }
    return all;
  }
}
