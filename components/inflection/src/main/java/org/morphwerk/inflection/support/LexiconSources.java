package org.morphwerk.inflection.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.WordListReader;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.notation.GrammarText;
import org.morphwerk.support.notation.Statement;
import org.morphwerk.support.text.TextSource;

/** The grammar files and word lists of one compilation of an inflection or allomorph model. */
public final class LexiconSources {
  /** The extensions of word lists. */
  public static final List<String> WORD_LISTS = List.of("tsv", "csv");

  private final List<Diagnostic> warnings = new ArrayList<>();
  private final ErrorCollector errors = new ErrorCollector();
  private final Map<String, String> provenance = new HashMap<>();
  private final List<GrammarText> grammars = new ArrayList<>();
  private final List<TextSource> wordLists = new ArrayList<>();
  private List<Lexeme> words = List.of();

  private LexiconSources(BuildContext context) {
    for (Source source : context.inputs(BuildContext.SOURCES)) {
      String text = TextSource.of(source, context::report).read();
      ModelFile.recordInput(provenance, source.name(), text.getBytes(UTF_8));
      if (StreamSource.hasExtension(source.name(), WORD_LISTS)) {
        wordLists.add(TextSource.of(source.name(), text, this::warn));
      } else {
        grammars.add(new GrammarText(source.name(), text));
      }
    }
    if (grammars.isEmpty()) {
      throw SourceLocation.NOWHERE.error(
          "a word list needs rules, in a file that ends in .infl or .morphs");
    }
  }

  /** Reads the sources, lets an engine build its model from them, and reports the warnings. */
  public static BuiltModel compile(
      String kind, BuildContext context, Function<LexiconSources, LexiconModel> engine) {
    LexiconSources sources = new LexiconSources(context);
    try {
      LexiconModel model = engine.apply(sources);
      int count = sources.words.size();
      String size = count == 0 ? "no word list" : count + (count == 1 ? " word" : " words");
      return new BuiltModel(
          kind,
          sources.provenance,
          ModelOutput.bytes(model::write),
          "an " + kind + " model with " + size);
    } finally {
      Messages.reportFirstFew(sources.warnings, context);
    }
  }

  /** Parses the grammar files. */
  public List<Statement> statements() {
    return GrammarText.parse(grammars);
  }

  /** Returns the errors found so far, which {@link #readWords} throws. */
  public ErrorCollector errors() {
    return errors;
  }

  public void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  /** Reads the word lists, unless the grammar had errors. */
  public List<Lexeme> readWords(Rules rules) {
    errors.throwIfAny();
    words = new WordListReader(rules, lemma -> List.of(), 1, this::warn).read(wordLists);
    if (words.isEmpty() && rules.guesses().isEmpty()) {
      throw SourceLocation.of(grammars.get(0).name())
          .error("this grammar has no words: it needs a word list, or forms to guess from");
    }
    return words;
  }
}
