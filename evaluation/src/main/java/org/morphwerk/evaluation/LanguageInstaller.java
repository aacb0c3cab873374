package org.morphwerk.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.core.support.UserModels;
import org.morphwerk.evaluation.internal.Checksum;
import org.morphwerk.evaluation.internal.Mirror;
import org.morphwerk.support.languages.InstalledModels;

/**
 * Fetches a treebank, learns a tagger from it and keeps that in the user's data folder, as the
 * command {@code language add} does. A failure is an {@link InputException}, and stores nothing.
 *
 * <pre>{@code
 * Scores scores = new LanguageInstaller().add(Treebank.find(Treebank.bundled(), "de"));
 * Tagger german = Models.load("de", Tagger.class);
 * }</pre>
 */
public final class LanguageInstaller {
  /** GitHub holds no larger file. */
  private static final int LARGEST_FILE = 100 << 20;

  private Mirror mirror = new Mirror(GoldFetcher.GITHUB);
  private Map<String, String> environment = System.getenv();
  private @Nullable List<String> analyzers;
  private Consumer<Diagnostic> listener = Messages::log;
  private Progress progress = Progress.NONE;

  /** Prepares to fetch from GitHub. */
  public LanguageInstaller() {}

  /** Fetches from a server that has each file at {@code server/owner/name/commit/path}. */
  public LanguageInstaller mirror(String server) {
    mirror = new Mirror(server);
    return this;
  }

  /**
   * Sets the locations of the analysers that the tagger consults, which may be none. Default: the
   * bundled one for the language, or else an installed Hunspell dictionary.
   */
  public LanguageInstaller analyzers(List<String> locations) {
    analyzers = List.copyOf(locations);
    return this;
  }

  /** Sets the variables that say where dictionaries are. Default: those of the process. */
  public LanguageInstaller environment(Map<String, String> variables) {
    environment = Map.copyOf(variables);
    return this;
  }

  /** Sends notes and warnings to a listener, and not to the system logger. */
  public LanguageInstaller listener(Consumer<Diagnostic> value) {
    listener = requireNonNull(value);
    return this;
  }

  /** Sets the receiver of progress updates. */
  public LanguageInstaller progress(Progress value) {
    progress = requireNonNull(value);
    return this;
  }

  /**
   * Trains and stores the model, in place of any earlier one, with a notice of its licence beside
   * it. Returns its scores from the raw text of the development set.
   */
  public Scores add(Treebank treebank) {
    BuildRequest request = new BuildRequest().listener(listener).progress(progress);
    List<String> used = analyzers != null ? analyzers : installedAnalyzer(treebank.language());
    for (String location : used) {
      // A wrong path should fail before the download, and a wrong folder before the training.
      ModelKinds.of(ModelLocation.of(location, Analyzer.class));
      request.option("model", location);
    }
    checkFolder();
    request.input("gold", fetch(treebank, "train"));
    Source dev = fetch(treebank, "dev");
    BuiltModel model;
    try {
      model = requireNonNull(ModelKinds.all().get("tagger")).train(request);
    } catch (IOException e) {
      throw SourceLocation.of(treebank.name()).error("learn from it", e);
    }
    Scores scores = new Scorer().listener(listener).score(dev, model.load(Tagger.class));
    OutputFile.write(
        noticeFile(treebank), OutputFile.text(out -> out.write(notice(treebank, used))));
    OutputFile.write(treebank.modelFile(), model::writeTo);
    return scores;
  }

  private static void checkFolder() {
    Path folder = UserModels.folder().toAbsolutePath();
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw SourceLocation.of(folder)
          .error("models cannot be written here; set MORPHWERK_HOME to another folder");
    }
  }

  private List<String> installedAnalyzer(String language) {
    Optional<String> found =
        ModelLocation.isShipped(language)
            ? Optional.of(language)
            : InstalledModels.of(environment).dictionary(language);
    listener.accept(
        SourceLocation.NOWHERE.note(
            found
                .map(location -> "the tagger will consult the analyser " + location)
                .orElse(
                    "no Hunspell dictionary is installed for '"
                        + language
                        + "'; with one, lemmas and tags would be better")));
    return found.stream().toList();
  }

  private Source fetch(Treebank treebank, String part) {
    String file = treebank.name() + "-ud-" + part + ".conllu";
    String expected = treebank.blob(part);
    progress.update("fetching " + file, 0, 1);
    return StreamSource.of(
        file,
        mirror.fetch(
            treebank.repository() + "/" + treebank.commit() + "/" + file,
            LARGEST_FILE,
            content ->
                Optional.of(Checksum.gitBlob(content))
                    .filter(id -> !id.equals(expected))
                    .map(id -> "its git blob id is " + id + ", and the catalogue has " + expected),
            treebank.name()));
  }

  private static Path noticeFile(Treebank treebank) {
    return UserModels.folder().resolve(treebank.modelName() + ".NOTICE.txt");
  }

  private static String notice(Treebank treebank, List<String> used) {
    return "This model was learned from https://github.com/%s at commit %s.\n"
            .formatted(treebank.repository(), treebank.commit())
        + "That treebank is the work of the contributors whom its README names. Its licence is %s.\n"
            .formatted(treebank.licence())
        + used.stream()
            .map(
                one ->
                    "The model holds the analyser "
                        + new File(one).getName()
                        + ", under its own licence.\n")
            .collect(Collectors.joining());
  }

  /**
   * Writes a jar with the model that has been added for a treebank, and its notice. On a class path
   * it is found by the same name. The stream is left open.
   *
   * @throws InputException if no model has been added
   */
  public static void writeJar(Treebank treebank, OutputStream out) throws IOException {
    ZipOutputStream jar = new ZipOutputStream(out);
    addEntry(jar, "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\n\r\n".getBytes(UTF_8));
    addEntry(
        jar, "META-INF/NOTICE", StreamSource.readAll(Source.of(noticeFile(treebank)), "read it"));
    addEntry(
        jar,
        "org/morphwerk/models/" + treebank.modelName() + "/tagger.mwm",
        ModelLocation.of(treebank.modelFile()).read());
    jar.finish();
  }

  private static void addEntry(ZipOutputStream jar, String name, byte[] content)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    // A fixed time gives the same bytes for the same model.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    jar.putNextEntry(entry);
    jar.write(content);
  }
}
