package org.morphwerk.inflection.internal;

import java.util.List;
import java.util.Map;
import org.morphwerk.core.Extensible;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.inflection.support.LexiconSources;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.RulesReader;
import org.morphwerk.support.WordModelKind;

/** Compiles and reads inflection models. */
public final class InflectionEngine extends WordModelKind {
  public InflectionEngine() {
    super("inflection", 30, Extensible.class);
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("infl");
  }

  @Override
  public List<String> otherExtensions() {
    return LexiconSources.WORD_LISTS;
  }

  @Override
  public BuiltModel compile(BuildContext context) {
    return LexiconSources.compile(
        name(),
        context,
        sources -> {
          Rules rules =
              RulesReader.read(
                  sources.statements(), List.of(), Map.of(), sources.errors(), sources::warn);
          return InflectionModel.of(rules, sources.readWords(rules));
        });
  }

  @Override
  public Object read(ModelInput payload) {
    return InflectionModel.read(payload);
  }
}
