package org.morphwerk.terms.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.morphwerk.terms.CheckSummary;
import org.morphwerk.terms.Finding;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.TermMatch;
import org.morphwerk.terms.TermReportFormat;
import org.morphwerk.terms.internal.language.LanguagePair;

class TermReportTest {
  private static String report(TermReportFormat format) throws IOException {
    Segment segment = new Segment("<7>", 3, "", "<i>brake drum", "Bremsen");
    List<Finding> findings =
        List.of(
            new Finding(
                "=brake drum",
                List.of(new TermMatch(3, 13, false)),
                List.of(new Finding.Target("<Trommel>", List.of()))),
            new Finding(
                "brake",
                List.of(new TermMatch(3, 8, false)),
                List.of(
                    new Finding.Target("Bremse", List.of(new TermMatch(0, 7, true))),
                    new Finding.Target("Hemmung", List.of()))));
    StringWriter out = new StringWriter();
    TermReport report = TermReport.start(format, "<a>", new LanguagePair("en", "de"), out);
    report.add(segment, findings);
    report.finish(new CheckSummary(1, 0, 1, 1, 1));
    return out.toString();
  }

  @Test
  void aRowForEachTargetTermStaysText() throws IOException {
    assertThat(report(TermReportFormat.TSV))
        .isEqualTo(
            "<7>\t'=brake drum\t<Trommel>\tmissing\n"
                + "<7>\tbrake\tBremse\tfound\tcautious\n"
                + "<7>\tbrake\tHemmung\tmissing\n");
  }

  @Test
  void jsonHasThePlaces() throws IOException {
    assertThat(report(TermReportFormat.JSONL).replace('"', '\''))
        .hasLineCount(1)
        .startsWith("{'id':'<7>','line':3,'source':'<i>brake drum','target':'Bremsen','terms':[")
        .contains(
            "{'term':'Bremse','status':'found','cautious':true,'matches':[{'begin':0,'end':7,'cautious':true}]}");
  }

  @Test
  void thePageMarksOverlappingTermsAndKeepsMarkupText() throws IOException {
    assertThat(report(TermReportFormat.HTML).replace('"', '\''))
        .contains(
            "&lt;i&gt;<mark class='missing' title='=brake drum, brake'>brake</mark><mark"
                + " class='missing' title='=brake drum'> drum</mark></p>",
            "<mark class='found cautious' title='Bremse'>Bremsen</mark>",
            "2 terms in 1 segment: 1 found, 1 missing; 1 matched cautiously")
        .doesNotContain("<7>", "<Trommel>", "<a>", "<script");
  }
}
