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
import org.morphwerk.core.internal.text.TextSource;
import org.morphwerk.pipelines.internal.Pipeline;
import org.morphwerk.pipelines.internal.PipelineFile;
import org.morphwerk.pipelines.internal.output.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a UIMA pipeline over texts. */
@Command(name = "analyze", description = "Run the UIMA pipeline over text.")
final class AnalyzeCommand implements Runnable {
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
      description = "Default: the tokenizer, and the models given or the English one.")
  private @Nullable Path pipelineFile;

  @Option(names = "--from", paramLabel = "FORMAT", description = "text (default).")
  private String from = "text";

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "text (interlinear), conllu, jsonl or xmi. Default: by the extension of -o, or else"
              + " text.")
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
    if (!from.equals("text")) {
      throw Place.NOWHERE.error(Choices.unknown("input format", from, List.of("text")));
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
    PipelineFile description;
    if (pipelineFile == null) {
      description = PipelineFile.standard(models);
    } else {
      description = PipelineFile.read(terminal.source(pipelineFile, null), terminal.environment());
      description.useModels(models);
    }
    try (Pipeline pipeline = description.start()) {
      if (target != null
          && (manyXmi || String.valueOf(output).endsWith("/") || Files.isDirectory(target))) {
        intoFolder(pipeline, documents, format, target);
      } else {
        terminal.write(target, out -> intoStream(pipeline, documents, format, out));
      }
    }
  }

  private void intoStream(
      Pipeline pipeline, List<Documents.Document> documents, Format format, OutputStream out)
      throws IOException {
    for (int done = 0; done < documents.size(); done++) {
      JCas cas = analyze(pipeline, documents, done, format);
      terminal.clearProgress();
      format.write(cas, out);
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
      JCas cas = analyze(pipeline, documents, done, format);
      terminal.write(target, out -> format.write(cas, out));
      if (format == Format.XMI && done == 0) {
        terminal.write(folder.resolve("TypeSystem.xml"), out -> Format.writeTypeSystem(cas, out));
      }
      done++;
    }
    pipeline.finish();
  }

  private JCas analyze(
      Pipeline pipeline, List<Documents.Document> documents, int index, Format format) {
    TextSource source = text.source(terminal, documents.get(index).file());
    terminal.progress().update(source.name(), index, documents.size());
    return pipeline.analyze(
        source.name(),
        format.admit(
            source.read(), warning -> source.warn(Place.of(source.name()).warning(warning))));
  }
}
