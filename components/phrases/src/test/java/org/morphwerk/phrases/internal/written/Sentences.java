package org.morphwerk.phrases.internal.written;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.phrases.internal.PhraseEngine;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.text.TreeParser;

/** Grammars and sentences from strings, and parses as strings. */
final class Sentences {
  private Sentences() {}

  /** Compiles a grammar, and takes it through its model file. */
  static PhraseGrammar grammar(String text) {
    PhraseGrammar grammar =
        new PhraseCompiler()
            .compile(List.of(TextSource.of("g.phrases", text, warning -> {})), true, warning -> {});
    return (PhraseGrammar)
        ModelFile.parse("m", PhraseEngine.modelFile(grammar, Map.of()))
            .decode(new PhraseEngine()::read);
  }

  /** Reads words such as {@code saw/VERB:Tense=Past/NOUN@VBD}: the readings, and perhaps a tag. */
  static List<TreeParser.Word> of(String text) {
    return Spaces.split(text).stream()
        .map(
            word -> {
              String[] tagged = word.split("@");
              List<String> parts = List.of(tagged[0].split("/"));
              String tag = tagged.length > 1 ? tagged[1] : null;
              return new TreeParser.Word(
                  parts.get(0),
                  tag != null && Declarations.PARTS_OF_SPEECH.contains(tag) ? tag : null,
                  tag,
                  parts.stream()
                      .skip(1)
                      .map(
                          reading ->
                              Reading.of(
                                  parts.get(0).replaceAll("s$", ""),
                                  reading.replaceAll(":.*", ""),
                                  Features.parse(reading.replaceAll("^[^:]*:?", "")),
                                  List.of(),
                                  0,
                                  false))
                      .toList());
            })
        .toList();
  }

  /**
   * Returns a parse in brackets. A word has the number of its reading, unless that is the first.
   */
  static String parse(TreeParser parser, String text) {
    List<TreeParser.Word> words = of(text);
    return brackets(parser.parse(words), words);
  }

  private static String brackets(List<TreeParser.Tree> trees, List<TreeParser.Word> words) {
    return trees.stream()
        .map(
            tree ->
                tree.isWord()
                    ? words.get(tree.begin()).form() + (tree.head() > 0 ? tree.head() + 1 : "")
                    : "[" + tree.symbol() + " " + brackets(tree.children(), words) + "]")
        .collect(Collectors.joining(" "));
  }
}
