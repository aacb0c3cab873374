package org.morphwerk.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.pipelines.internal.Pipeline;
import org.morphwerk.pipelines.internal.PipelineFile;
import org.morphwerk.pipelines.internal.corpus.CorpusRun;
import org.morphwerk.pipelines.internal.corpus.Document;
import org.morphwerk.pipelines.internal.output.Format;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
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
    if (from != null && !Document.FORMATS.contains(from)) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("input format", from, Document.FORMATS));
    }
    Format format = to != null ? Format.named(to) : Format.byExtension(String.valueOf(output));
    Path target = output == null ? null : Path.of(output);
    List<Documents.Document> documents =
        Documents.find(paths.isEmpty() ? List.of(Path.of(Terminal.STANDARD)) : paths, target);
    documents.forEach(document -> terminal.protect(document.file()));
    boolean manyXmi = format == Format.XMI && documents.size() > 1;
    if (manyXmi && Terminal.isStandard(target)) {
      throw SourceLocation.NOWHERE.error(
          "an XMI file holds one text; for several, give -o and a folder");
    }
    PipelineFile description = PipelineChoice.of(pipelineFile, models, dictionaries, terminal);
    long treebanks =
        documents.stream().filter(document -> Document.isTreebank(inputFormat(document))).count();
    if (treebanks > 0 && treebanks < documents.size()) {
      throw SourceLocation.NOWHERE.error(
          "some of these files are CoNLL and some are not; give them apart, or say --from");
    }
    Supplier<Pipeline> starter =
        treebanks > 0
            ? description::startForTokens
            : Document.LINES.equals(from)
                ? () -> description.start().byLines()
                : description::start;
    if (target != null
        && (manyXmi || String.valueOf(output).endsWith("/") || Files.isDirectory(target))) {
      intoFolder(starter, documents, format, target);
      return;
    }
    if (resume) {
      throw SourceLocation.NOWHERE.error(
          "--resume goes on from the files of a folder; give -o and a folder");
    }
    String title =
        documents.size() == 1
            ? documents.get(0).relative().toString()
            : documents.size() + " texts";
    try (CorpusRun run = start(starter, documents, format)) {
      new CorpusOutput(terminal, format, documents.size()).intoStream(run, target, title);
    }
  }

  private void intoFolder(
      Supplier<Pipeline> starter, List<Documents.Document> documents, Format format, Path folder) {
    Map<Path, Documents.Document> targets = CorpusOutput.targets(documents, format, folder);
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
    try (CorpusRun run = start(starter, targets.values(), format)) {
      if (format == Format.XMI) {
        terminal.write(folder.resolve("TypeSystem.xml"), run::writeTypeSystem);
      }
      new CorpusOutput(terminal, format, targets.size()).intoFolder(run, targets);
    }
  }

  private CorpusRun start(
      Supplier<Pipeline> starter, Collection<Documents.Document> documents, Format format) {
    return new CorpusRun(
        starter,
        documents.stream()
            .map(one -> new Document(text.source(terminal, one.file()), inputFormat(one)))
            .toList(),
        format,
        threads.count());
  }

  private String inputFormat(Documents.Document document) {
    return from != null
        ? from
        : Document.FORMATS.stream()
            .filter(
                name ->
                    Document.isTreebank(name)
                        && TextSource.hasExtension(document.file().toString(), name))
            .findFirst()
            .orElse(Document.TEXT);
  }
}
