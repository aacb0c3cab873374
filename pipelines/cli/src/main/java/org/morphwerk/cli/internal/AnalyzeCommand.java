package org.morphwerk.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.pipelines.CorpusRun;
import org.morphwerk.pipelines.InputFormat;
import org.morphwerk.pipelines.OutputFormats;
import org.morphwerk.pipelines.Pipeline;
import org.morphwerk.pipelines.TextInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a pipeline over texts. */
@Command(name = "analyze", description = "Run a pipeline over text.")
final class AnalyzeCommand implements Runnable {

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE|DIR", description = "The texts. Default: standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "M",
      description =
          "A model file or a bundled name, in place of the pipeline's model of that kind. Several"
              + " of one kind are asked in turn.")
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
          "text, lines (a sentence a line), conllu or conll2000. Default: by the extension of each"
              + " file, or else text.")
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

  @Option(
      names = "--resume",
      description = "Skip the texts whose results an earlier run has left in the folder.")
  private boolean resume;

  @Mixin private final ThreadOption threads = new ThreadOption();
  @Mixin private final TextOptions text = new TextOptions();

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    InputFormat given = from == null ? null : InputFormat.named(from);
    OutputFormat format =
        to != null ? OutputFormats.named(to) : OutputFormats.byExtension(String.valueOf(output));
    Path target = output == null ? null : Path.of(output);
    List<CorpusFiles.Entry> documents =
        CorpusFiles.find(paths.isEmpty() ? List.of(Path.of(Terminal.STANDARD)) : paths, target);
    documents.forEach(document -> terminal.protect(document.file()));
    boolean manyXmi = isXmi(format) && documents.size() > 1;
    if (manyXmi && Terminal.isStandard(target)) {
      throw SourceLocation.NOWHERE.error(
          "an XMI file holds one text; for several, give -o and a folder");
    }
    Map<CorpusFiles.Entry, TextInput> inputs = new HashMap<>();
    for (CorpusFiles.Entry document : documents) {
      inputs.put(
          document,
          new TextInput(
              text.source(terminal, document.file()),
              given != null ? given : InputFormat.byExtension(document.file().toString())));
    }
    if (inputs.values().stream().map(input -> input.format().hasTokens()).distinct().count() > 1) {
      throw SourceLocation.NOWHERE.error(
          "some of these files are CoNLL and some are not; analyse them separately, or say --from");
    }
    boolean intoFolder =
        target != null
            && (manyXmi || String.valueOf(output).endsWith("/") || Files.isDirectory(target));
    if (resume && !intoFolder) {
      throw SourceLocation.NOWHERE.error(
          "--resume goes on from the files of a folder; give -o and a folder");
    }
    try (Pipeline pipeline =
        PipelineChoice.of(pipelineFile, models, dictionaries, terminal)
            .threads(threads.count())
            .build()) {
      if (target != null && intoFolder) {
        Map<Path, CorpusFiles.Entry> targets = unfinished(documents, format, target);
        try (CorpusRun run =
            pipeline.start(targets.values().stream().map(inputs::get).toList(), format)) {
          if (isXmi(format)) {
            terminal.write(target.resolve("TypeSystem.xml"), OutputFormats::writeTypeSystem);
          }
          new CorpusOutput(terminal, format, targets.size(), pipeline).intoFolder(run, targets);
        }
      } else {
        String title =
            documents.size() == 1
                ? documents.get(0).relative().toString()
                : documents.size() + " texts";
        try (CorpusRun run = pipeline.start(documents.stream().map(inputs::get).toList(), format)) {
          new CorpusOutput(terminal, format, documents.size(), pipeline)
              .intoStream(run, target, title);
        }
      }
    }
  }

  private static boolean isXmi(OutputFormat format) {
    return format.name().equals("xmi");
  }

  /** Returns the files that are to be written in a folder, each with its text. */
  private Map<Path, CorpusFiles.Entry> unfinished(
      List<CorpusFiles.Entry> documents, OutputFormat format, Path folder) {
    Map<Path, CorpusFiles.Entry> targets = CorpusOutput.targets(documents, format, folder);
    if (resume) {
      targets.keySet().stream()
          .map(target -> target.resolveSibling("."))
          .distinct()
          .forEach(OutputFile::removeUnfinished);
      targets
          .entrySet()
          .removeIf(entry -> CorpusOutput.isFinished(entry.getKey(), entry.getValue()));
      terminal.report(
          SourceLocation.NOWHERE.note(
              (documents.size() - targets.size())
                  + " of the "
                  + documents.size()
                  + " texts were finished before"));
    }
    return targets;
  }
}
