package org.morphwerk.tagger.internal.words;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/** An analyser with the files that it was read from, which are stored inside the tagger's. */
public final class EmbeddedAnalyser {
  /** By their names without folders, the main one first. */
  private final Map<String, byte[]> files;

  private final String name;
  private final Analyzer analyzer;

  /** One of the files. */
  private record StoredFile(String name, Map<String, byte[]> files) implements Source {
    @Override
    public InputStream open() throws IOException {
      byte[] bytes = files.get(name);
      if (bytes == null) {
        throw new NoSuchFileException(name);
      }
      return new ByteArrayInputStream(bytes);
    }

    @Override
    public Source sibling(String other) {
      return new StoredFile(other, files);
    }
  }

  /** A source that keeps what is read from it and from its siblings. */
  private record RecordedFile(Source source, Map<String, byte[]> files) implements Source {
    @Override
    public String name() {
      return source.name();
    }

    @Override
    public InputStream open() throws IOException {
      try (InputStream in = source.open()) {
        byte[] bytes = in.readAllBytes();
        files.put(new File(name()).getName(), bytes);
        return new ByteArrayInputStream(bytes);
      }
    }

    @Override
    public Source sibling(String other) {
      return new RecordedFile(source.sibling(other), files);
    }
  }

  private EmbeddedAnalyser(Map<String, byte[]> files, Analyzer analyzer) {
    this.files = files;
    this.analyzer = analyzer;
    name = files.keySet().iterator().next();
  }

  public static EmbeddedAnalyser of(Source source) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    return new EmbeddedAnalyser(
        files, Models.load(new RecordedFile(source, files), Analyzer.class));
  }

  public String name() {
    return name;
  }

  public Analyzer analyzer() {
    return analyzer;
  }

  public void write(ModelOutput out) {
    out.writeList(
        files.entrySet(),
        file -> {
          out.writeString(file.getKey());
          out.writeBytes(file.getValue());
        });
  }

  public static EmbeddedAnalyser read(ModelInput in) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int left = in.readSize(2); left > 0; left--) {
      files.put(in.readString(), in.readBytes());
    }
    in.require(!files.isEmpty(), "an analyser has no file");
    Source main = new StoredFile(files.keySet().iterator().next(), files);
    return new EmbeddedAnalyser(files, Models.load(main, Analyzer.class));
  }
}
