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
import org.morphwerk.pipelines.internal.corpus.CorpusRun;
import org.morphwerk.pipelines.internal.output.Format;

/** Writes analysed documents into one stream or into a folder, and goes on past a bad one. */
final class CorpusOutput {
  private final Terminal terminal;
  private final Format format;
  private final int documents;
  private int done;
  private int failed;

  /** Tells a document's fault from one of the output, which ends the run. */
  private static final class BadDocument extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadDocument(InputException cause) {
      super(cause.getMessage(), cause);
    }
  }

  CorpusOutput(Terminal terminal, Format format, int documents) {
    this.terminal = terminal;
    this.format = format;
    this.documents = documents;
  }

  /** Returns for each file in the folder the document that belongs there. */
  static Map<Path, Documents.Document> targets(
      List<Documents.Document> documents, Format format, Path folder) {
    Map<Path, Documents.Document> targets = new LinkedHashMap<>();
    for (Documents.Document document : documents) {
      Path target = folder.resolve(document.relative() + "." + format.extension());
      Documents.Document other = targets.put(target, document);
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
  static boolean isFinished(Path target, Documents.Document document) {
    File text = document.file().toFile();
    return Files.isRegularFile(target)
        && text.isFile()
        && target.toFile().lastModified() >= text.lastModified();
  }

  void intoStream(CorpusRun run, @Nullable Path file, String title) {
    terminal.write(
        file,
        format.framed(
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
              run.finish();
            }));
    throwIfAnyFailed();
  }

  void intoFolder(CorpusRun run, Map<Path, Documents.Document> targets) {
    targets.forEach(
        (target, document) -> {
          try {
            terminal.write(
                target,
                format.framed(document.relative().toString(), out -> writeNext(run, out, true)));
          } catch (BadDocument e) {
            report(e);
          }
        });
    run.finish();
    throwIfAnyFailed();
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
