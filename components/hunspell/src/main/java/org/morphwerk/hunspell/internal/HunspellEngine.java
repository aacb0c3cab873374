package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.core.support.StreamSource;

/** Reads Hunspell dictionaries, as they come or compiled. */
public final class HunspellEngine implements BinaryModelKind {
  static final String KIND = "allomorph/hunspell";

  @Override
  public String name() {
    return KIND;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Analyzer.class, Segmenter.class, Generator.class, Explainer.class);
  }

  @Override
  public int precedence() {
    return 40;
  }

  @Override
  public Object read(ModelInput payload) {
    return new HunspellModel(Dictionary.read(payload));
  }

  @Override
  public List<String> foreignFiles(Source file) {
    return takes(file.name()) ? files(file.name()) : List.of();
  }

  @Override
  public Object readForeign(List<Source> files) {
    String name = files.get(1).name();
    List<Diagnostic> warnings = new ArrayList<>();
    HunspellModel model =
        parse(
            files.stream().map(Source::name).toList(),
            files.stream().map(file -> StreamSource.readAll(file, "read the model")).toList(),
            warnings::add);
    if (!warnings.isEmpty()) {
      Messages.log(
          SourceLocation.of(name)
              .warning(
                  "the dictionary has faults on "
                      + warnings.size()
                      + " of its lines; 'morphwerk compile' lists them"));
    }
    return model;
  }

  /** Tells whether a name is that of a word file or of an affix file. */
  public static boolean takes(String name) {
    return name.matches("(?is).*\\.(dic|aff)");
  }

  /** Returns the names of the affix file and the word file, from either. */
  public static List<String> files(String name) {
    String stem = name.substring(0, name.length() - ".dic".length());
    boolean capitals = Character.isUpperCase(name.charAt(name.length() - 1));
    return List.of(stem + (capitals ? ".AFF" : ".aff"), stem + (capitals ? ".DIC" : ".dic"));
  }

  /** Reads the two files of a dictionary, and records their checksums if that is wanted. */
  public static HunspellModel load(
      String name, Consumer<Diagnostic> warnings, @Nullable Map<String, String> provenance) {
    List<byte[]> contents = new ArrayList<>();
    List<String> files = files(name);
    for (String file : files) {
      ModelLocation location = ModelLocation.of(file, Analyzer.class);
      if (!location.exists()) {
        throw SourceLocation.of(name)
            .error(
                "a Hunspell dictionary is two files side by side, and there is no "
                    + location.shortName());
      }
      contents.add(location.read());
      if (provenance != null) {
        ModelFile.recordInput(provenance, location.shortName(), contents.get(contents.size() - 1));
      }
    }
    return parse(files, contents, warnings);
  }

  private static HunspellModel parse(
      List<String> files, List<byte[]> contents, Consumer<Diagnostic> warnings) {
    RawText affixes = RawText.ofAffixes(files.get(0), contents.get(0));
    return new HunspellModel(
        Dictionary.parse(
            affixes, RawText.ofWords(files.get(1), contents.get(1), affixes), warnings));
  }
}
