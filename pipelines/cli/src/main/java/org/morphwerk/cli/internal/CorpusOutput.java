package org.morphwerk.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.pipelines.CorpusRun;
import org.morphwerk.pipelines.Pipeline;

/** Writes analysed documents into one stream or into a folder, and goes on past a bad one. */
final class CorpusOutput {
  private final Terminal terminal;
  private final OutputFormat format;
  private final int documents;
  private final Pipeline pipeline;
  private int done;
  private int failed;

  /** A fault in a document. A fault in the output, by contrast, ends the run. */
  private static final class BadDocument extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadDocument(InputException cause) {
      super(cause.getMessage(), cause);
    }
  }

  CorpusOutput(Terminal terminal, OutputFormat format, int documents, Pipeline pipeline) {
    this.pipeline = pipeline;
    this.terminal = terminal;
    this.format = format;
    this.documents = documents;
  }

  /** Returns for each file in the folder the document that belongs there. */
  static Map<Path, CorpusFiles.Entry> targets(
      List<CorpusFiles.Entry> documents, OutputFormat format, Path folder) {
    Map<Path, CorpusFiles.Entry> targets = new LinkedHashMap<>();
    for (CorpusFiles.Entry document : documents) {
      Path target = folder.resolve(document.relative() + "." + format.extension());
      CorpusFiles.Entry other = targets.put(target, document);
      if (other != null) {
        throw SourceLocation.of(target)
            .error(
                "both %s and %s would be written here; name a folder above them"
                    .formatted(other.file(), document.file()));
      }
    }
    return targets;
  }

  /** Tells whether an earlier run has written a result since its text last changed. */
  static boolean isFinished(Path target, CorpusFiles.Entry document) {
    File text = document.file().toFile();
    return Files.isRegularFile(target)
        && text.isFile()
        && target.toFile().lastModified() >= text.lastModified();
  }

  void intoStream(CorpusRun run, @Nullable Path file, String title) {
    terminal.write(
        file,
        framed(
            title,
            out -> {
              while (done < documents) {
                try {
                  writeNext(run, out, !Terminal.isStandard(file));
                } catch (BadDocument e) {
                  report(e);
                }
              }
              // An older file is worth more than one with nothing in it.
              if (failed == documents) {
                throwIfAnyFailed();
              }
              pipeline.finish();
            }));
    throwIfAnyFailed();
  }

  void intoFolder(CorpusRun run, Map<Path, CorpusFiles.Entry> targets) {
    targets.forEach(
        (target, document) -> {
          try {
            terminal.write(
                target, framed(document.relative().toString(), out -> writeNext(run, out, true)));
          } catch (BadDocument e) {
            report(e);
          }
        });
    pipeline.finish();
    throwIfAnyFailed();
  }

  private OutputFile.Content<OutputStream> framed(
      String title, OutputFile.Content<OutputStream> content) {
    return out -> {
      format.begin(title, out);
      content.writeTo(out);
      format.end(out);
    };
  }

  private void writeNext(CorpusRun run, OutputStream out, boolean showsProgress)
      throws IOException {
    if (showsProgress) {
      terminal.progress().update("analysing", done, documents);
    }
    done++;
    try {
      run.writeNext(out);
    } catch (InputException e) {
      throw documents == 1 ? e : new BadDocument(e);
    }
  }

  private void report(BadDocument fault) {
    failed++;
    terminal.say(String.valueOf(fault.getMessage()));
  }

  private void throwIfAnyFailed() {
    if (failed > 0) {
      throw SourceLocation.NOWHERE.error(
          failed
              + " of the "
              + documents
              + " texts failed"
              + (failed < documents ? "; the others are written" : ""));
    }
  }
}
