package org.morphwerk.allomorph.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.inflection.internal.InflectionModel;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.RulesReader;
import org.morphwerk.inflection.support.rules.WordListReader;
import org.morphwerk.support.Errors;
import org.morphwerk.support.notation.GrammarText;
import org.morphwerk.support.notation.Statement;
import org.morphwerk.support.text.TextSource;

/**
 * The work of {@code compile} from rules and word lists to a model: an allomorph model if a {@code
 * .morphs} file is among them, and otherwise an inflection model.
 */
public final class LexiconJob {
  private static final String RULES = "infl";
  private static final String MORPHS = "morphs";
  private static final String WORDS = "tsv|csv";

  private final boolean strict;
  private final boolean allWarnings;
  private final Consumer<Diagnostic> listener;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Errors errors = new Errors();
  private final Map<String, String> provenance = new HashMap<>();

  /** A model, and what it was made from. */
  public record Product(LexiconModel model, List<Lexeme> words, Map<String, String> provenance) {
    public byte[] modelFile() {
      return model.modelFile(provenance);
    }
  }

  public LexiconJob(boolean strict, boolean allWarnings, Consumer<Diagnostic> listener) {
    this.strict = strict;
    this.allWarnings = allWarnings;
    this.listener = listener;
  }

  /** Tells whether a file's name says that it is one of this compiler's sources. */
  public static boolean takes(String name) {
    return TextSource.hasExtension(name, RULES + "|" + MORPHS + "|" + WORDS);
  }

  public Product run(List<TextSource> sources) {
    try {
      Product product = compile(sources);
      Messages.report(drain(), strict, listener);
      return product;
    } catch (InputException e) {
      // What was doubtful may well be the cause.
      drain().forEach(listener);
      throw e;
    }
  }

  private List<Diagnostic> drain() {
    List<Diagnostic> shown = allWarnings ? List.copyOf(warnings) : Messages.firstFew(warnings);
    warnings.clear();
    return shown;
  }

  private Product compile(List<TextSource> sources) {
    List<GrammarText> files = new ArrayList<>();
    List<TextSource> lists = new ArrayList<>();
    for (TextSource source : sources) {
      if (!takes(source.name())) {
        throw SourceLocation.of(source.name())
            .error(
                "beside inflection rules and word lists, a source must end in .infl, .morphs, .tsv"
                    + " or .csv");
      }
      String text = source.read();
      ModelFile.recordInput(provenance, source.name(), text.getBytes(UTF_8));
      if (TextSource.hasExtension(source.name(), WORDS)) {
        lists.add(TextSource.of(source.name(), text, warnings::add));
      } else {
        files.add(new GrammarText(source.name(), text));
      }
    }
    if (files.isEmpty()) {
      throw SourceLocation.NOWHERE.error(
          "a word list needs rules, in a file that ends in .infl or .morphs");
    }
    List<Statement> statements = GrammarText.parse(files);
    AllomorphGrammar grammar =
        files.stream().anyMatch(file -> TextSource.hasExtension(file.name(), MORPHS))
            ? AllomorphGrammarReader.read(statements, errors, warnings::add)
            : null;
    Rules rules =
        grammar != null
            ? grammar.rules()
            : RulesReader.read(statements, List.of(), Map.of(), errors, warnings::add);
    errors.throwIfAny();

    WordListReader list = new WordListReader(rules, lemma -> List.of(), 1, warnings::add);
    list.read(lists, errors);
    errors.throwIfAny();
    if (list.words().isEmpty() && rules.guesses().isEmpty()) {
      throw SourceLocation.of(files.get(0).name())
          .error("this grammar has no words: it needs a word list, or forms to guess from");
    }
    return new Product(
        grammar != null
            ? AllomorphModel.of(grammar, list.words())
            : InflectionModel.of(rules, list.words()),
        list.words(),
        provenance);
  }
}
