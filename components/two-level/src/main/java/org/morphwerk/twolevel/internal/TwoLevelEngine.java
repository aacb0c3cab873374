package org.morphwerk.twolevel.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.support.WordModelKind;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;

/**
 * Compiles and reads two-level models. It also reads the transducers of other tools as such models.
 */
public final class TwoLevelEngine extends WordModelKind {
  public TwoLevelEngine() {
    super(TwoLevelModel.KIND, 10);
  }

  @Override
  public List<String> sourceExtensions() {
    return SourceKind.extensions(SourceKind.LEXC, SourceKind.TWOLC);
  }

  @Override
  public List<String> otherExtensions() {
    return SourceKind.extensions(SourceKind.ATT, SourceKind.OPTIMIZED_LOOKUP, SourceKind.MODEL);
  }

  @Override
  public List<String> compileOptions() {
    return TwoLevelBuild.OPTIONS;
  }

  @Override
  public BuiltModel compile(BuildContext context) {
    return new TwoLevelBuild(context).run();
  }

  @Override
  public TwoLevelModel read(ModelInput payload) {
    return TwoLevelModel.read(payload);
  }

  @Override
  public List<String> foreignFiles(Source file) throws IOException {
    try (InputStream in = file.open()) {
      return ForeignTransducers.recognises(file.name(), in.readNBytes(64))
          ? List.of(file.name())
          : List.of();
    }
  }

  @Override
  public Object readForeign(List<Source> files) {
    TextSource file = TextSource.of(files.get(0), Messages::log);
    return TwoLevelModel.of(
        ForeignTransducers.read(file, StreamSource.readAll(file, "read the model"), null),
        null,
        null);
  }
}
