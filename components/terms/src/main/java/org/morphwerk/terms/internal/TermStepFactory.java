package org.morphwerk.terms.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.SentenceStep;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.StepContext;
import org.morphwerk.core.spi.StepFactory;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Term;
import org.morphwerk.support.languages.InstalledModels;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.TermMatch;
import org.morphwerk.terms.internal.glossary.Glossary;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.match.TermFinder;

/** Makes the step {@code terms}, which finds the terms of a glossary in any inflection. */
public final class TermStepFactory implements StepFactory {
  private static final String GLOSSARY = "glossaryLocation";
  private static final String MODEL = "modelLocation";
  private static final String LANGUAGE = "language";
  private static final String TARGET_LANGUAGE = "targetLanguage";

  @Override
  public String name() {
    return "terms";
  }

  @Override
  public List<String> parameters() {
    return List.of(GLOSSARY, MODEL, LANGUAGE, TARGET_LANGUAGE);
  }

  @Override
  public Step create(StepContext context) {
    String location =
        context
            .value(GLOSSARY)
            .orElseThrow(
                () ->
                    SourceLocation.NOWHERE.error(
                        "the step 'terms' needs the parameter '" + GLOSSARY + "'"));
    LanguagePair languages =
        new LanguagePair(
            context
                .value(LANGUAGE)
                .map(Languages::given)
                .orElseGet(() -> Languages.tag(context.language())),
            Languages.given(context.value(TARGET_LANGUAGE).orElse("")));
    Glossary glossary =
        Glossary.read(TextSource.of(context.source(location), context::report), languages);
    Analyzer analyzer =
        context
            .value(MODEL)
            .or(() -> installedModel(languages.source(), glossary, context))
            .map(model -> context.model(model, Analyzer.class))
            .orElse(null);
    List<String> terms = glossary.entries().stream().map(Glossary.Entry::source).toList();
    return new TermStep(glossary.entries(), new TermFinder(analyzer, terms));
  }

  private static Optional<String> installedModel(
      String given, Glossary glossary, StepContext context) {
    if (given.isEmpty()) {
      context.report(
          SourceLocation.NOWHERE.warning(
              "the document has no language, so it is taken to have that of the glossary's source"
                  + " terms"));
    }
    String language = given.isEmpty() ? glossary.languages().source() : given;
    Optional<String> found = InstalledModels.of(context.environment()).find(language);
    if (found.isEmpty()) {
      context.report(
          SourceLocation.NOWHERE.warning(
              "no model was found for the language '%s', so terms are matched cautiously; set '%s'"
                  .formatted(language, MODEL)));
    } else {
      Messages.log(
          SourceLocation.NOWHERE.note("terms in " + language + " are found with " + found.get()));
    }
    return found;
  }

  private record TermStep(List<Glossary.Entry> entries, TermFinder finder) implements SentenceStep {
    @Override
    public Set<Layer> needs() {
      return Set.of();
    }

    @Override
    public Set<Layer> gives() {
      return Set.of(Layer.TERMS);
    }

    @Override
    public void process(Sentence sentence) {
      List<Term> terms = new ArrayList<>();
      int offset = sentence.begin();
      for (Map.Entry<Integer, List<TermMatch>> found : finder.find(sentence.text()).entrySet()) {
        Glossary.Entry entry = entries.get(found.getKey());
        for (TermMatch match : found.getValue()) {
          terms.add(
              new Term(
                  entry.source(),
                  entry.targets(),
                  offset + match.begin(),
                  offset + match.end(),
                  match.cautious()));
        }
      }
      sentence.addTerms(terms);
    }
  }
}
