package org.morphwerk.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.internal.Choices;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.text.ChunkColumns;
import org.morphwerk.core.internal.text.TextSource;
import org.morphwerk.pipelines.internal.Pipeline;
import org.morphwerk.pipelines.internal.PipelineFile;
import org.morphwerk.pipelines.internal.Treebank;
import org.morphwerk.pipelines.internal.output.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a UIMA pipeline over texts. */
@Command(name = "analyze", description = "Run the UIMA pipeline over text.")
final class AnalyzeCommand implements Runnable {
  private static final List<String> INPUT_FORMATS = List.of("text", "conllu", "conll2000");

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE|DIR", description = "The texts. Default: standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "M",
      description =
          "A model file or a bundled name, in place of the pipeline's model of that kind.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--pipeline",
      paramLabel = "P.yaml",
      description =
          "A file, or en or en-fast, which has no tagger. Default: en, or the tokenizer and the"
              + " models given.")
  private @Nullable Path pipelineFile;

  @Mixin private final UserDictionaries dictionaries = new UserDictionaries();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "text, conllu or conll2000. Default: by the extension of each file, or else text.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "text (interlinear), conllu, conll2000, jsonl, html or xmi. Default: by the extension of"
              + " -o, or else text.")
  private @Nullable String to;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE|DIR",
      description =
          "A folder, which exists or ends in /, gets a file for each text. Default: standard"
              + " output.")
  private @Nullable String output;

  @Mixin private final TextOptions text = new TextOptions();

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (from != null && !INPUT_FORMATS.contains(from)) {
      throw Place.NOWHERE.error(Choices.unknown("input format", from, INPUT_FORMATS));
    }
    Format format = to != null ? Format.named(to) : Format.byExtension(String.valueOf(output));
    Path target = output == null ? null : Path.of(output);
    List<Documents.Document> documents =
        Documents.find(paths.isEmpty() ? List.of(Path.of(Terminal.STANDARD)) : paths, target);
    documents.forEach(document -> terminal.protect(document.file()));
    boolean manyXmi = format == Format.XMI && documents.size() > 1;
    if (manyXmi && Terminal.isStandard(target)) {
      throw Place.NOWHERE.error("an XMI file holds one text; for several, give -o and a folder");
    }
    PipelineFile description = PipelineChoice.of(pipelineFile, models, dictionaries, terminal);
    long treebanks =
        documents.stream().filter(document -> !inputFormat(document).equals("text")).count();
    if (treebanks > 0 && treebanks < documents.size()) {
      throw Place.NOWHERE.error(
          "some of these files are CoNLL and some are not; give them apart, or say --from");
    }
    try (Pipeline pipeline = treebanks > 0 ? description.startForTokens() : description.start()) {
      if (target != null
          && (manyXmi || String.valueOf(output).endsWith("/") || Files.isDirectory(target))) {
        intoFolder(pipeline, documents, format, target);
      } else {
        String title =
            documents.size() == 1
                ? documents.get(0).relative().toString()
                : documents.size() + " texts";
        terminal.write(
            target, format.framed(title, out -> intoStream(pipeline, documents, format, out)));
      }
    }
  }

  private void intoStream(
      Pipeline pipeline, List<Documents.Document> documents, Format format, OutputStream out)
      throws IOException {
    for (int done = 0; done < documents.size(); done++) {
      Analysed result = analyze(pipeline, documents, done, format);
      terminal.clearProgress();
      format.write(result.cas, result.treebank, out);
    }
    pipeline.finish();
  }

  private void intoFolder(
      Pipeline pipeline, List<Documents.Document> documents, Format format, Path folder) {
    Map<Path, Path> sources = new LinkedHashMap<>();
    for (Documents.Document document : documents) {
      Path target = folder.resolve(document.relative() + "." + format.extension());
      Path other = sources.put(target, document.file());
      if (other != null) {
        throw Place.of(target)
            .error(
                "both "
                    + other
                    + " and "
                    + document.file()
                    + " would be written here; name a folder above them");
      }
    }
    int done = 0;
    for (Path target : sources.keySet()) {
      Analysed result = analyze(pipeline, documents, done, format);
      terminal.write(
          target,
          format.framed(
              documents.get(done).relative().toString(),
              out -> format.write(result.cas, result.treebank, out)));
      if (format == Format.XMI && done == 0) {
        terminal.write(
            folder.resolve("TypeSystem.xml"), out -> Format.writeTypeSystem(result.cas, out));
      }
      done++;
    }
    pipeline.finish();
  }

  private String inputFormat(Documents.Document document) {
    return from != null
        ? from
        : INPUT_FORMATS.stream()
            .filter(name -> TextSource.hasExtension(document.file().toString(), name))
            .findFirst()
            .orElse("text");
  }

  /** A document after the pipeline, and the treebank that it came from, if it did. */
  private record Analysed(JCas cas, @Nullable Treebank treebank) {}

  private Analysed analyze(
      Pipeline pipeline, List<Documents.Document> documents, int index, Format format) {
    TextSource source = text.source(terminal, documents.get(index).file());
    terminal.progress().update(source.name(), index, documents.size());
    Treebank treebank =
        switch (inputFormat(documents.get(index))) {
          case "conllu" -> Treebank.read(source);
          case "conll2000" -> Treebank.of(ChunkColumns.read(source, false));
          default -> null;
        };
    String admitted =
        format.admit(
            treebank == null ? source.read() : treebank.text(),
            warning -> source.warn(Place.of(source.name()).warning(warning)));
    return new Analysed(
        treebank == null
            ? pipeline.analyze(source.name(), admitted)
            : pipeline.analyze(source.name(), admitted, treebank),
        treebank);
  }
}
