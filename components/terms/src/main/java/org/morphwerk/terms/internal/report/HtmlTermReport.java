package org.morphwerk.terms.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.morphwerk.support.text.Html;
import org.morphwerk.terms.CheckSummary;
import org.morphwerk.terms.Finding;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.TermMatch;
import org.morphwerk.terms.internal.files.InlineText;
import org.morphwerk.terms.internal.language.LanguagePair;

/** A page without scripts: source and translation side by side, with their terms marked. */
final class HtmlTermReport implements TermReport {
  private record Highlight(TermMatch match, boolean missing, String title) {}

  private final LanguagePair languages;
  private final Writer out;

  HtmlTermReport(String title, LanguagePair languages, Writer out) throws IOException {
    this.languages = languages;
    this.out = out;
    out.write(Html.head("Terms in " + title, Html.resource(HtmlTermReport.class, "terms.css"), ""));
    out.write(
        """
        <body>
        <h1>Terms in %s <small>%s</small></h1>
        <p class="legend"><mark class="found">found</mark> <mark class="missing">missing</mark> \
        <mark class="found cautious">cautious: matched by spelling alone</mark></p>
        <input type="checkbox" id="only"><label for="only">Only segments with a missing term</label>
        <main>
        """
            .formatted(Html.escape(title), Html.escape(languages.toString())));
  }

  @Override
  public void add(Segment segment, List<Finding> findings) throws IOException {
    List<Highlight> source = new ArrayList<>();
    List<Highlight> target = new ArrayList<>();
    for (Finding finding : findings) {
      finding
          .matches()
          .forEach(match -> source.add(new Highlight(match, !finding.found(), finding.term())));
      for (Finding.Target term : finding.targets()) {
        term.matches().forEach(match -> target.add(new Highlight(match, false, term.term())));
      }
    }
    out.write(
        findings.stream().allMatch(Finding::found) ? "<section class=\"good\">" : "<section>");
    out.write("<h2 title=\"line " + segment.line() + "\">" + Html.escape(segment.id()));
    out.write(segment.context().isEmpty() ? "" : " <i>" + Html.escape(segment.context()) + "</i>");
    out.write("</h2>");
    paragraph(segment.source(), languages.source(), source);
    if (segment.target().isEmpty()) {
      out.write("<p class=\"none\">not translated</p>");
    } else {
      paragraph(segment.target(), languages.target(), target);
    }
    out.write("<ul>");
    for (Finding finding : findings) {
      item(finding);
    }
    out.write("</ul></section>\n");
  }

  /** Writes a text in pieces between the ends of its terms, since those may overlap. */
  private void paragraph(String text, String language, List<Highlight> highlights)
      throws IOException {
    out.write("<p dir=\"auto\" lang=\"" + Html.escape(language) + "\">");
    List<Highlight> sorted =
        highlights.stream().sorted(Comparator.comparing(one -> one.match().begin())).toList();
    List<Highlight> open = new ArrayList<>();
    for (int from = 0, next = 0; from < text.length(); ) {
      while (next < sorted.size() && sorted.get(next).match().begin() <= from) {
        open.add(sorted.get(next++));
      }
      int to =
          open.stream()
              .mapToInt(one -> one.match().end())
              .reduce(
                  next < sorted.size() ? sorted.get(next).match().begin() : text.length(),
                  Math::min);
      piece(text.substring(from, to), open);
      open.removeIf(one -> one.match().end() <= to);
      from = to;
    }
    out.write("</p>");
  }

  private void piece(String text, List<Highlight> terms) throws IOException {
    String shown =
        Html.escape(text)
            .replace(
                String.valueOf(InlineText.PLACEHOLDER),
                "<span class=\"code\" title=\"inline code\">◆</span>");
    if (terms.isEmpty()) {
      out.write(shown);
      return;
    }
    out.write(
        "<mark class=\"" + (terms.stream().anyMatch(Highlight::missing) ? "missing" : "found"));
    out.write(terms.stream().allMatch(term -> term.match().cautious()) ? " cautious" : "");
    String title =
        terms.stream().map(Highlight::title).distinct().collect(Collectors.joining(", "));
    out.write("\" title=\"" + Html.escape(title) + "\">" + shown + "</mark>");
  }

  private void item(Finding finding) throws IOException {
    out.write(
        "<li class=\""
            + TermReport.status(finding.found())
            + "\"><b>"
            + TermReport.status(finding.found())
            + "</b> ");
    out.write("<bdi>" + Html.escape(finding.term()) + "</bdi> → ");
    out.write(
        finding.targets().stream()
            .map(
                target ->
                    (finding.found() && !target.found() ? "<bdi class=\"unused\">" : "<bdi>")
                        + Html.escape(target.term())
                        + "</bdi>")
            .collect(Collectors.joining(" | ")));
    out.write(finding.cautious() ? " <i>cautious</i></li>" : "</li>");
  }

  @Override
  public void finish(CheckSummary summary) throws IOException {
    // The counts are known last; the style sheet puts them first.
    out.write("<p class=\"tally\">" + summary + "</p>\n</main>\n</body>\n</html>\n");
  }
}
