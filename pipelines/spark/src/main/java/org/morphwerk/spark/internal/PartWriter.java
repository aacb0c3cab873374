package org.morphwerk.spark.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.pipelines.OutputFormats;

/** Writes one file of the output, as JSONL or as Parquet with a row for each sentence. */
final class PartWriter implements Closeable {
  /** The names of the formats, which are also their extensions. */
  static final List<String> FORMATS = List.of("jsonl", "parquet");

  private static final OutputFormat JSONL = OutputFormats.named("jsonl");

  private final FSDataOutputStream out;
  private final @Nullable ParquetWriter<Group> rows;

  PartWriter(String format, Path file, Configuration hadoop) throws IOException {
    out = HadoopPaths.fileSystem(file, hadoop).create(file);
    rows =
        format.equals(JSONL.name())
            ? null
            : ExampleParquetWriter.builder(new OpenFile(out))
                .withType(SentenceSchema.SENTENCE)
                .withConf(hadoop)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .build();
  }

  void write(Document document) throws IOException {
    if (rows == null) {
      JSONL.write(document, out);
      return;
    }
    for (Sentence sentence : document.sentences()) {
      if (!sentence.words().isEmpty()) {
        rows.write(ParquetRow.of(document, sentence));
      }
    }
  }

  @Override
  public void close() throws IOException {
    (rows == null ? out : rows).close();
  }

  /** Parquet's own way to open a path would leave .crc files on a local disk. */
  private record OpenFile(FSDataOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      return HadoopStreams.wrap(out);
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
