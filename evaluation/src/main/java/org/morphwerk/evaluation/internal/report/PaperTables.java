package org.morphwerk.evaluation.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.harness.Results;
import org.morphwerk.evaluation.internal.report.Sheet.Cell;

/** Writes a table for each metric, to be pasted into a paper. */
public final class PaperTables {
  private static final Pattern LATEX_SIGN =
      Pattern.compile("[\\\\{}$&#_%~^<>|\"`\\[\\]*–†]|-(?=-)");

  private PaperTables() {}

  private static Sheet sheet(Results results, Scoring metric) {
    return new Sheets(results, results.rows(), List.of(metric)).summary().without("words", "wrong");
  }

  private static String caption(Results results, Scoring metric) {
    String name = Cell.of(results.experiment().name()).text().strip();
    return (name.isEmpty() ? "Results" : name) + ": " + metric.label() + ".";
  }

  private static List<String> header(Sheet sheet, UnaryOperator<String> escape) {
    return sheet.header().stream()
        .map(name -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
        .map(escape)
        .toList();
  }

  /** Writes GitHub's tables. */
  public static void markdown(Results results, Writer out) throws IOException {
    String gap = "";
    for (Scoring metric : results.experiment().metrics()) {
      Sheet sheet = sheet(results, metric);
      out.write(gap + "**" + markdown(caption(results, metric)) + "**\n\n");
      out.write("| " + String.join(" | ", header(sheet, PaperTables::markdown)) + " |\n|");
      out.write(
          "---|".repeat(sheet.names())
              + "---:|".repeat(sheet.header().size() - sheet.names())
              + "\n");
      for (List<Cell> row : sheet.rows()) {
        out.write(
            row.stream()
                .map(PaperTables::markdown)
                .collect(Collectors.joining(" | ", "| ", " |\n")));
      }
      out.write(
          sheet.notes().isEmpty() ? "" : "\n" + markdown(String.join(" ", sheet.notes())) + "\n");
      gap = "\n";
    }
  }

  private static String markdown(Cell cell) {
    String text = markdown(cell.text());
    return (cell.best() ? "**" + text + "**" : text) + (cell.marked() ? "†" : "");
  }

  private static String markdown(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>|&~$^@\\p{Cc}]|:(?=//)", "\\\\$0");
  }

  /** Writes floats for the package booktabs. */
  public static void latex(Results results, Writer out) throws IOException {
    out.write("% Needs \\usepackage{booktabs}.\n");
    for (Scoring metric : results.experiment().metrics()) {
      Sheet sheet = sheet(results, metric);
      out.write("\\begin{table}\n\\centering\n\\begin{tabular}{");
      out.write("l".repeat(sheet.names()) + "r".repeat(sheet.header().size() - sheet.names()));
      out.write(
          "}\n\\toprule\n" + String.join(" & ", header(sheet, PaperTables::latex)) + " \\\\\n");
      String data = null;
      for (List<Cell> row : sheet.rows()) {
        out.write(row.get(0).text().equals(data) ? "" : "\\midrule\n");
        data = row.get(0).text();
        out.write(
            row.stream().map(PaperTables::latex).collect(Collectors.joining(" & ", "", " \\\\\n")));
      }
      String caption = caption(results, metric) + " " + String.join(" ", sheet.notes());
      out.write("\\bottomrule\n\\end{tabular}\n\\caption{" + latex(caption.strip()) + "}\n");
      out.write("\\label{tab:" + metric.label().replaceAll("[^\\w-]", "-") + "}\n\\end{table}\n");
    }
  }

  // The dagger takes no room, so the decimal points stay in line.
  private static String latex(Cell cell) {
    String text = latex(cell.text());
    return (cell.best() ? "\\textbf{" + text + "}" : text)
        + (cell.marked() ? "\\rlap{$^\\dagger$}" : "");
  }

  private static String latex(String text) {
    return LATEX_SIGN
        .matcher(text)
        .replaceAll(sign -> Matcher.quoteReplacement(latexSign(sign.group())));
  }

  private static String latexSign(String sign) {
    return switch (sign) {
      case "\\" -> "\\textbackslash{}";
      case "~" -> "\\textasciitilde{}";
      case "^" -> "\\textasciicircum{}";
      case "<" -> "\\textless{}";
      case ">" -> "\\textgreater{}";
      case "|" -> "\\textbar{}";
      case "\"" -> "\\texttt{\\char34}";
      case "`" -> "\\textasciigrave{}";
      case "–" -> "--";
      case "†" -> "$\\dagger$";
      // After the end of a row these would be its options, and two hyphens would be a dash.
      case "[", "]", "*", "-" -> "{" + sign + "}";
      default -> "\\" + sign;
    };
  }
}
