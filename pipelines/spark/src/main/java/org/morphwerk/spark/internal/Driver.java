package org.morphwerk.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.serializer.JavaSerializer;

/**
 * The JVM that submits a job: its settings, a way to start Spark, and the messages for the user.
 */
final class Driver {
  private final SparkConf settings;
  private final Function<SparkConf, JavaSparkContext> starter;
  private final Map<String, String> environment;
  private final List<String> messages = new ArrayList<>();

  Driver(
      SparkConf settings,
      Function<SparkConf, JavaSparkContext> starter,
      Map<String, String> environment) {
    this.settings = settings;
    this.starter = starter;
    this.environment = environment;
  }

  Map<String, String> environment() {
    return environment;
  }

  /** Returns Hadoop's settings without starting Spark, so that a wrong path starts no executors. */
  Configuration hadoop() {
    return SparkHadoopUtil.get().newConfiguration(settings);
  }

  JavaSparkContext startSpark() {
    // Kryo, which many clusters make their default, cannot write records.
    return starter.apply(
        settings
            .clone()
            .setIfMissing("spark.app.name", "morphwerk")
            .set("spark.serializer", JavaSerializer.class.getName()));
  }

  /** Keeps a message until the job has ended. */
  void report(Object message) {
    messages.add(message.toString());
  }

  List<String> messages() {
    return messages;
  }
}
