package org.morphwerk.allomorph.internal;

import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.core.Extensible;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.inflection.support.LexiconSources;
import org.morphwerk.support.WordModelKind;

/** Compiles and reads allomorph models. */
public final class AllomorphEngine extends WordModelKind {
  public AllomorphEngine() {
    super("allomorph", 40, Extensible.class);
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("morphs");
  }

  @Override
  public List<String> otherExtensions() {
    return Stream.concat(Stream.of("infl"), LexiconSources.WORD_LISTS.stream()).toList();
  }

  @Override
  public BuiltModel compile(BuildContext context) {
    return LexiconSources.compile(
        name(),
        context,
        sources -> {
          AllomorphGrammar grammar =
              AllomorphGrammarReader.read(sources.statements(), sources.errors(), sources::warn);
          return AllomorphModel.of(grammar, sources.readWords(grammar.rules()));
        });
  }

  @Override
  public Object read(ModelInput payload) {
    return AllomorphModel.read(payload);
  }
}
