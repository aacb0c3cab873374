package org.morphwerk.spark.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;

/** The formats of the output's files. */
enum PartFormat {
  JSONL,
  PARQUET;

  static PartFormat named(String name) {
    List<String> names = Arrays.stream(values()).map(PartFormat::extension).toList();
    if (!names.contains(name)) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("output format", name, names));
    }
    return values()[names.indexOf(name)];
  }

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  PartWriter create(Path file, Configuration hadoop) throws IOException {
    FSDataOutputStream out = HadoopPaths.fileSystem(file, hadoop).create(file);
    if (this == PARQUET) {
      return new ParquetPart(out, hadoop);
    }
    return new PartWriter() {
      @Override
      public void write(byte[] jsonLines) throws IOException {
        out.write(jsonLines);
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }
}
