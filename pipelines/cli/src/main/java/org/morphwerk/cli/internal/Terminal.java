package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.support.text.TextSource;

/** The standard streams and the environment of a command. All output is UTF-8 in any locale. */
final class Terminal {
  static final String STANDARD = "-";

  private static final int MOST_REPORTED = 100;

  private final InputStream in;
  private final OutputStream out;
  private final PrintWriter err;
  private final Map<String, String> environment;
  private final @Nullable ProgressBar bar;
  private final Set<Path> inputs = new HashSet<>();
  private final Set<Path> written = new HashSet<>();
  private final Set<Diagnostic> reported = new HashSet<>();

  /**
   * The reader of standard output has closed the pipe, as {@code head} does. That is not an error.
   */
  static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Map<String, String> environment,
      boolean interactive) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.environment = environment;
    bar = interactive ? new ProgressBar(this.err, System::nanoTime) : null;
  }

  static Terminal ofProcess() {
    // What a third party's component prints must not end up among the results.
    System.setOut(System.err);
    // Java cannot tell whether standard error alone is a terminal; the launcher can.
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getenv(),
        Boolean.getBoolean("morphwerk.progress"));
  }

  Map<String, String> environment() {
    return environment;
  }

  /** Returns a file, or standard input for "-". */
  TextSource source(Path file, @Nullable Charset charset) {
    protect(file);
    return isStandard(file)
        ? new TextSource("stdin", () -> in, charset, this::report)
        : TextSource.of(file, charset, this::report);
  }

  /** Notes that a file is an input, which no output may then replace. */
  void protect(Path file) {
    inputs.add(file);
  }

  boolean isInput(Path output) {
    return OutputFile.isAmong(output, inputs);
  }

  static boolean isStandard(@Nullable Path file) {
    return file == null || file.toString().equals(STANDARD);
  }

  /** Writes a file whole or not at all, or standard output for null or "-". */
  void write(@Nullable Path file, OutputFile.Content<OutputStream> content) {
    if (file != null && !isStandard(file)) {
      if (isInput(file)) {
        throw SourceLocation.of(file)
            .error("this is an input of the command; write the output elsewhere");
      }
      if (!written.add(file.toAbsolutePath().normalize()) && Files.isRegularFile(file)) {
        throw SourceLocation.of(file)
            .error("the command has two outputs; give each a name of its own");
      }
      if (TextSource.hasExtension(file.toString(), "csv|xlsx?|ods|docx?|pdf")) {
        report(
            SourceLocation.of(file)
                .warning("Morphwerk writes no such files, so this one is plain text or TSV"));
      }
      OutputFile.write(
          file, file.toString().endsWith(".gz") ? OutputFile.gzipped(content) : content);
      return;
    }
    clearProgress();
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
        throw new ClosedPipe();
      }
      throw SourceLocation.NOWHERE.error("write the output", e);
    }
  }

  void writeText(@Nullable Path file, OutputFile.Content<Writer> content) {
    write(file, OutputFile.text(content));
  }

  void report(Diagnostic message) {
    say(message.toString());
  }

  /** Reports a warning once, though several threads may find it, and stops after too many. */
  synchronized void reportOnce(Diagnostic message) {
    if (reported.size() < MOST_REPORTED && reported.add(message)) {
      report(message);
      if (reported.size() == MOST_REPORTED) {
        report(SourceLocation.NOWHERE.note("no more such warnings follow"));
      }
    }
  }

  synchronized void say(String line) {
    clearProgress();
    err.println(line);
  }

  Progress progress() {
    return bar == null ? Progress.NONE : bar;
  }

  /** Returns a receiver for work that takes minutes, which also shows in a log. */
  Progress longProgress() {
    return bar == null ? new ProgressLines(this::say) : bar;
  }

  void clearProgress() {
    if (bar != null) {
      bar.clear();
    }
  }

  PrintWriter helpWriter() {
    return new PrintWriter(new OutputStreamWriter(out, UTF_8), true);
  }

  PrintWriter errorWriter() {
    return err;
  }
}
