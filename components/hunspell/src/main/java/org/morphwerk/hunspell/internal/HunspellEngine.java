package org.morphwerk.hunspell.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.support.WordModelKind;

/** Compiles Hunspell dictionaries, and reads them compiled or as they are distributed. */
public final class HunspellEngine extends WordModelKind {

  public HunspellEngine() {
    super("allomorph/hunspell", 40, Segmenter.class);
  }

  @Override
  public Object read(ModelInput payload) {
    return new HunspellModel(Dictionary.read(payload));
  }

  @Override
  public List<String> otherExtensions() {
    return List.of("dic", "aff");
  }

  @Override
  public BuiltModel compile(BuildContext context) {
    List<Source> sources = context.inputs(BuildContext.SOURCES);
    List<String> names = foreignFiles(sources.get(0));
    if (!sources.stream().map(Source::name).allMatch(names::contains)) {
      throw SourceLocation.NOWHERE.error(
          "a Hunspell dictionary is compiled alone: give its .dic file, with the .aff beside it");
    }
    Map<String, String> provenance = new HashMap<>();
    List<Source> files = new ArrayList<>();
    for (String name : names) {
      byte[] content = read(name, sources);
      ModelFile.recordInput(provenance, name, content);
      files.add(StreamSource.of(name, content));
    }
    List<Diagnostic> warnings = new ArrayList<>();
    Dictionary dictionary = parse(files, warnings::add);
    Messages.reportFirstFew(warnings, context);
    return new BuiltModel(
        name(),
        provenance,
        ModelOutput.bytes(dictionary::write),
        dictionary.words.spellings().size()
            + " spellings and "
            + dictionary.affixes.size()
            + " affix rules");
  }

  /** Reads one of the two files, which is either among the sources or lies beside the first. */
  private static byte[] read(String name, List<Source> sources) {
    Source first = sources.get(0);
    Source file =
        sources.stream()
            .filter(source -> source.name().equals(name))
            .findFirst()
            .orElseGet(() -> first.sibling(name));
    try (InputStream in = file.open()) {
      return in.readAllBytes();
    } catch (NoSuchFileException e) {
      throw SourceLocation.of(first.name())
          .error(
              "a Hunspell dictionary is two files side by side, and there is no "
                  + new File(name).getName());
    } catch (IOException e) {
      throw SourceLocation.of(name).error("read it", e);
    }
  }

  /** Returns the names of the affix file and the word file, given either. */
  @Override
  public List<String> foreignFiles(Source file) {
    String name = file.name();
    if (!name.matches("(?is).*\\.(dic|aff)")) {
      return List.of();
    }
    String stem = name.substring(0, name.length() - ".dic".length());
    boolean capitals = Character.isUpperCase(name.charAt(name.length() - 1));
    return List.of(stem + (capitals ? ".AFF" : ".aff"), stem + (capitals ? ".DIC" : ".dic"));
  }

  @Override
  public Object readForeign(List<Source> files) {
    String name = files.get(1).name();
    List<Diagnostic> warnings = new ArrayList<>();
    Dictionary dictionary = parse(files, warnings::add);
    if (!warnings.isEmpty()) {
      Messages.log(
          SourceLocation.of(name)
              .warning(
                  "the dictionary has faults on "
                      + warnings.size()
                      + " of its lines; 'morphwerk compile' lists them"));
    }
    return new HunspellModel(dictionary);
  }

  private static Dictionary parse(List<Source> files, Consumer<Diagnostic> warnings) {
    RawText affixes =
        RawText.ofAffixes(files.get(0).name(), StreamSource.readAll(files.get(0), "read it"));
    RawText words =
        RawText.ofWords(
            files.get(1).name(), StreamSource.readAll(files.get(1), "read it"), affixes);
    return Dictionary.parse(affixes, words, warnings);
  }
}
