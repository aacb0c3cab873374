package org.morphwerk.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.morphwerk.core.InputException;
import org.morphwerk.core.support.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of the jar. */
@Command(
    name = "spark-submit morphwerk-spark.jar",
    description = "Runs Morphwerk on a cluster.",
    synopsisSubcommandLabel = "JOB",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    usageHelpWidth = 100)
public final class SparkMain {
  private static final int BAD_INPUT = 2;

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show stack traces.")
  private boolean debug;

  private SparkMain() {}

  /** Runs one job. */
  public static void main(String[] arguments) {
    int status =
        run(
            new Driver(new SparkConf(), JavaSparkContext::new, System.getenv()),
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            arguments);
    // YARN takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(Driver driver, PrintWriter out, PrintWriter err, String... arguments) {
    SparkMain main = new SparkMain();
    CommandLine line =
        new CommandLine(main)
            .addSubcommand(new AnalyzeJob(driver))
            .addSubcommand(new CountJob(driver))
            .setExpandAtFiles(false)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler(
                (problem, given) -> {
                  driver.report("error: " + problem.getMessage() + "; see --help");
                  return BAD_INPUT;
                })
            .setExecutionExceptionHandler(
                (problem, command, parsed) -> {
                  if (main.debug) {
                    problem.printStackTrace(err);
                  }
                  driver.report(explain(problem));
                  return BAD_INPUT;
                });
    line.getCommandSpec().version("morphwerk " + Version.number());
    int status = line.execute(arguments);
    // Spark has stopped by now, so these are not lost in its log.
    driver.messages().forEach(err::println);
    err.flush();
    return status;
  }

  private static String explain(Exception problem) {
    Throwable cause = problem;
    while (!(cause instanceof InputException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof InputException
        ? String.valueOf(cause.getMessage())
        : "error: the job failed: "
            + cause.toString().lines().findFirst().orElse("")
            + "; --debug shows where";
  }
}
