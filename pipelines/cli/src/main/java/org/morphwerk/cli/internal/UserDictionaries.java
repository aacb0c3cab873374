package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.morphwerk.core.Extensible;
import org.morphwerk.core.Models;
import org.morphwerk.core.SourceLocation;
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
      if (!(model instanceof Extensible extensible)) {
        throw SourceLocation.of(location)
            .error(
                "words can be added only to a model with a lexicon that takes them, such as an"
                    + " inflection or allomorph model like en");
      }
      model = role.cast(extensible.withWords(text.source(terminal, file), terminal::report));
    }
    return model;
  }
}
