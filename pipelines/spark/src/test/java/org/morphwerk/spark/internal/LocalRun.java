package org.morphwerk.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** A job that has run in local mode. */
record LocalRun(int status, String out, String err, boolean startedSpark) {
  /** What a test does after the driver's checks and before the first task. */
  interface Interlude {
    void run() throws IOException;
  }

  static SparkConf settings() {
    return new SparkConf()
        .setMaster("local[2]")
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", "127.0.0.1");
  }

  static LocalRun of(Object... arguments) {
    return with(Map.of(), () -> {}, arguments);
  }

  static LocalRun with(Map<String, String> environment, Interlude interlude, Object... arguments) {
    AtomicInteger starts = new AtomicInteger();
    Driver driver =
        new Driver(
            // Many clusters have this default, which the jobs must not depend on.
            settings().set("spark.serializer", "org.apache.spark.serializer.KryoSerializer"),
            settings -> {
              starts.incrementAndGet();
              try {
                interlude.run();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              return new JavaSparkContext(settings);
            },
            environment);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        SparkMain.run(
            driver,
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new LocalRun(status, out.toString(), err.toString(), starts.get() > 0);
  }

  LocalRun succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }
}
