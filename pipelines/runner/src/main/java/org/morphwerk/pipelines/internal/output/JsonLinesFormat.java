package org.morphwerk.pipelines.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.pipelines.support.FieldWriter;
import org.morphwerk.pipelines.support.SentenceFields;

/** Writes a JSON object a sentence, with every reading. Offsets are UTF-16, into the whole text. */
public final class JsonLinesFormat implements OutputFormat {
  private static final JsonFactory JSON =
      new JsonFactory()
          .setRootValueSeparator(null)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  @Override
  public String name() {
    return "jsonl";
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    OutputFile.text(
            text -> {
              try (JsonGenerator json = JSON.createGenerator(text)) {
                for (Sentence sentence : OutputText.sentences(document)) {
                  json.writeStartObject();
                  new SentenceFields(new JsonFields(json), document, sentence).write();
                  json.writeEndObject();
                  json.writeRaw('\n');
                }
              }
            })
        .writeTo(out);
  }

  private record JsonFields(JsonGenerator json) implements FieldWriter {
    @Override
    public void string(String name, String value) throws IOException {
      json.writeStringField(name, value);
    }

    @Override
    public void integer(String name, long value) throws IOException {
      json.writeNumberField(name, value);
    }

    @Override
    public void decimal(String name, double value) throws IOException {
      json.writeNumberField(name, value);
    }

    @Override
    public void flag(String name, boolean value) throws IOException {
      json.writeBooleanField(name, value);
    }

    @Override
    public void strings(String name, List<String> values) throws IOException {
      json.writeFieldName(name);
      json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    @Override
    public <T> void object(String name, T item, OutputFile.Content<T> fields) throws IOException {
      json.writeObjectFieldStart(name);
      fields.writeTo(item);
      json.writeEndObject();
    }

    @Override
    public <T> void objects(String name, List<T> items, OutputFile.Content<T> fields)
        throws IOException {
      json.writeArrayFieldStart(name);
      for (T item : items) {
        json.writeStartObject();
        fields.writeTo(item);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }
}
