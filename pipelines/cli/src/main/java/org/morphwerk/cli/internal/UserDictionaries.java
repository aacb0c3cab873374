package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.morphwerk.core.Models;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.inflection.support.LexiconModel;
import picocli.CommandLine.Option;

/** The option of the commands whose model can take more words. */
final class UserDictionaries {
  @Option(
      names = "--user-dictionary",
      paramLabel = "TSV",
      description =
          "More words for an inflection or allomorph model, such as 'smeep like sleep'. May be"
              + " repeated.")
  private List<Path> files = new ArrayList<>();

  List<Path> files() {
    return files;
  }

  /** Loads a model, and adds the words to it. */
  <T> T load(String location, Class<T> role, Terminal terminal, TextOptions text) {
    T model = Models.load(location, role);
    for (Path file : files) {
      model =
          role.cast(
              LexiconModel.of(model, SourceLocation.of(location))
                  .withWords(text.source(terminal, file)));
    }
    return model;
  }
}
