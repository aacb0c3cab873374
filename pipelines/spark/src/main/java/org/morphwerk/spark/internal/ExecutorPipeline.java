package org.morphwerk.spark.internal;

import java.io.File;
import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.morphwerk.core.support.Messages;
import org.morphwerk.pipelines.support.PipelineDescription;
import org.morphwerk.pipelines.support.RunningPipeline;

/**
 * A pipeline as an executor gets it.
 *
 * @param archive the name of its {@link ModelArchive}, which no other job has
 */
record ExecutorPipeline(String archive, PipelineDescription description) implements Serializable {
  /**
   * The pipelines of this executor, by archive. They outlive their tasks, so that a model is loaded
   * once.
   */
  private static final Map<String, RunningPipeline> RUNNING = new ConcurrentHashMap<>();

  /** Returns the pipeline that the tasks of this executor share. */
  RunningPipeline running() {
    return RUNNING.computeIfAbsent(
        archive,
        key ->
            new RunningPipeline(
                description.withLocations(this::unpacked), System.getenv(), Messages::log));
  }

  private String unpacked(String location) {
    return location.startsWith(ModelArchive.MARK)
        ? new File(SparkFiles.get(archive), location.substring(ModelArchive.MARK.length()))
            .getPath()
        : location;
  }
}
