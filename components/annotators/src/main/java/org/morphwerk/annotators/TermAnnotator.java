package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.support.Messages;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.check.Mark;
import org.morphwerk.terms.internal.check.TermFinder;
import org.morphwerk.terms.internal.files.Input;
import org.morphwerk.terms.internal.glossary.Glossary;
import org.morphwerk.terms.internal.language.InstalledModels;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.language.Languages;
import org.morphwerk.type.Term;

/**
 * Adds a Term wherever the text has a term of a glossary, in any inflection. It needs no tokens; if
 * there are sentences, a term lies within one.
 */
@ResourceMetaData(name = "Morphwerk term finder")
@TypeCapability(outputs = TypeNames.TERM)
public final class TermAnnotator extends JCasAnnotator_ImplBase {
  /** The glossary, as TBX, CSV, TSV, PO or xlsx: a path, or a file: or classpath: location. */
  public static final String PARAM_GLOSSARY_LOCATION = "glossaryLocation";

  /**
   * Use this model: a path, a Hunspell dictionary or a bundled name. Without it, the language picks
   * a bundled model or an installed dictionary.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** Take the text to be in this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Take the translations in this language from a glossary that has several. */
  public static final String PARAM_TARGET_LANGUAGE = "targetLanguage";

  @ConfigurationParameter(name = PARAM_GLOSSARY_LOCATION)
  private String glossaryLocation;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @ConfigurationParameter(name = PARAM_TARGET_LANGUAGE, mandatory = false)
  private @Nullable String targetLanguage;

  private record Search(
      List<Glossary.Entry> entries, @Nullable SharedModel<Analyzer> held, TermFinder finder) {}

  private final Map<String, Search> byLanguage = new HashMap<>();
  private @Nullable SharedModel<Analyzer> fixed;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    byLanguage.clear();
    try {
      fixed = modelLocation == null ? null : SharedModel.load(modelLocation, Analyzer.class);
      if (language != null) {
        byLanguage.computeIfAbsent(Languages.given(language), this::search);
      } else {
        // What is read depends on the documents' language, but a wrong path should fail now.
        Input.open(TextSource.at(glossaryLocation, Messages::log)).close();
      }
    } catch (InputException e) {
      throw Refusals.atStart(e);
    }
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    Search search;
    try {
      String tag =
          language != null ? Languages.given(language) : Languages.tag(cas.getDocumentLanguage());
      search = byLanguage.computeIfAbsent(tag, this::search);
    } catch (InputException e) {
      throw Refusals.ofDocument(e);
    }
    Set<List<Object>> present = new HashSet<>();
    JCasUtil.select(cas, Term.class).forEach(term -> present.add(identity(term)));
    Collection<Sentence> sentences = JCasUtil.select(cas, Sentence.class);
    if (sentences.isEmpty() && cas.getDocumentText() != null) {
      annotate(cas, search, present, cas.getDocumentText(), 0);
    }
    for (Sentence sentence : sentences) {
      annotate(cas, search, present, sentence.getCoveredText(), sentence.getBegin());
    }
  }

  private Search search(String tag) {
    Glossary glossary =
        Glossary.read(
            TextSource.at(glossaryLocation, Messages::log),
            new LanguagePair(tag, targetLanguage == null ? "" : Languages.given(targetLanguage)));
    if (tag.isEmpty() && fixed == null) {
      getLogger()
          .warn(
              "the document has no language, so it is taken to have that of the glossary's source"
                  + " terms");
    }
    SharedModel<Analyzer> model =
        fixed != null ? fixed : installed(tag.isEmpty() ? glossary.languages().source() : tag);
    return new Search(
        glossary.entries(),
        model,
        new TermFinder(
            model == null ? null : model.get(),
            glossary.entries().stream().map(Glossary.Entry::source).toList()));
  }

  private @Nullable SharedModel<Analyzer> installed(String tag) {
    Optional<String> found = InstalledModels.of(System.getenv()).find(tag);
    if (found.isEmpty()) {
      getLogger()
          .warn(
              "no model was found for the language '{}', so terms are matched cautiously; set"
                  + " 'modelLocation'",
              tag);
      return null;
    }
    getLogger().info("terms in {} are found with {}", tag, found.get());
    return SharedModel.load(found.get(), Analyzer.class);
  }

  private static List<Object> identity(Term term) {
    StringArray translations = term.getTranslations();
    return Arrays.asList(
        term.getBegin(),
        term.getEnd(),
        term.getEntry(),
        translations == null ? null : Arrays.asList(translations.toArray()));
  }

  private static void annotate(
      JCas cas, Search search, Set<List<Object>> present, String text, int offset) {
    for (Map.Entry<Integer, List<Mark>> found : search.finder().find(text).entrySet()) {
      Glossary.Entry entry = search.entries().get(found.getKey());
      for (Mark mark : found.getValue()) {
        Term term = new Term(cas, offset + mark.begin(), offset + mark.end());
        term.setEntry(entry.source());
        term.setTranslations(FSCollectionFactory.createStringArray(cas, entry.targets()));
        term.setCautious(mark.cautious());
        if (present.isEmpty() || !present.contains(identity(term))) {
          term.addToIndexes();
        }
      }
    }
  }
}
