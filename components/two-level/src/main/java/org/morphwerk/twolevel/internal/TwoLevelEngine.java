package org.morphwerk.twolevel.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Source;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.fst.formats.OptimizedLookupFile;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;

/** Reads two-level models, and the transducers of other tools as if they were such. */
public final class TwoLevelEngine implements BinaryModelKind {
  @Override
  public String name() {
    return TwoLevelModel.KIND;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Analyzer.class, Generator.class, Explainer.class);
  }

  @Override
  public int precedence() {
    return 10;
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("lexc", "lex", "twol", "twolc");
  }

  @Override
  public TwoLevelModel read(ModelInput payload) {
    return TwoLevelModel.read(payload);
  }

  @Override
  public List<String> foreignFiles(Source file) throws IOException {
    try (InputStream in = file.open()) {
      SourceKind kind = SourceKind.of(file.name()).orElse(SourceKind.MODEL);
      boolean known =
          kind == SourceKind.ATT
              || kind == SourceKind.OPTIMIZED_LOOKUP
              || OptimizedLookupFile.isHfst(in.readNBytes(64));
      return known ? List.of(file.name()) : List.of();
    }
  }

  @Override
  public Object readForeign(List<Source> files) {
    Source file = files.get(0);
    return TwoLevelModel.of(
        ForeignTransducers.read(
                file.name(),
                StreamSource.readAll(file, "read the model"),
                null,
                null,
                Messages::log)
            .orElseThrow(),
        null,
        null);
  }
}
