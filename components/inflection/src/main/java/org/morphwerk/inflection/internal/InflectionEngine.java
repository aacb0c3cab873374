package org.morphwerk.inflection.internal;

import java.util.List;
import java.util.Map;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Extensible;
import org.morphwerk.core.Generator;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.inflection.support.LexiconSources;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.RulesReader;

/** Compiles and reads inflection models. */
public final class InflectionEngine implements BinaryModelKind {
  @Override
  public String name() {
    return "inflection";
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Analyzer.class, Generator.class, Explainer.class, Extensible.class);
  }

  @Override
  public int precedence() {
    return 30;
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
