package org.morphwerk.terms.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.morphwerk.terms.Finding;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.TermMatch;

/** A JSON object for each segment, with the places of its terms on both sides. */
final class JsonTermReport implements TermReport {
  private final JsonGenerator json;

  JsonTermReport(Writer out) throws IOException {
    json =
        new JsonFactory()
            .setRootValueSeparator(null)
            .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
            .createGenerator(out);
  }

  @Override
  public void add(Segment segment, List<Finding> findings) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", segment.id());
    json.writeNumberField("line", segment.line());
    if (!segment.context().isEmpty()) {
      json.writeStringField("context", segment.context());
    }
    json.writeStringField("source", segment.source());
    json.writeStringField("target", segment.target());
    json.writeArrayFieldStart("terms");
    for (Finding finding : findings) {
      startTerm(
          finding.term(),
          TermReport.status(finding.found()),
          finding.cautious(),
          finding.matches());
      json.writeArrayFieldStart("targets");
      for (Finding.Target target : finding.targets()) {
        startTerm(
            target.term(),
            TermReport.status(target.found()),
            finding.cautious(target),
            target.matches());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void startTerm(String term, String status, boolean cautious, List<TermMatch> matches)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("term", term);
    json.writeStringField("status", status);
    json.writeBooleanField("cautious", cautious);
    json.writeArrayFieldStart("matches");
    for (TermMatch match : matches) {
      json.writeStartObject();
      json.writeNumberField("begin", match.begin());
      json.writeNumberField("end", match.end());
      json.writeBooleanField("cautious", match.cautious());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
