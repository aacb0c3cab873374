package org.morphwerk.pipelines.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.text.Bidi;
import java.util.Arrays;
import java.util.List;
import org.morphwerk.core.Features;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.text.Html;
import org.morphwerk.support.text.Letters;

/** Writes one page that needs no other file and no script. All text from a document is escaped. */
public final class HtmlFormat implements OutputFormat {
  private static final List<String> KINDS =
      Arrays.stream(MorphKind.values())
          // These are shown within their root's piece.
          .filter(kind -> kind != MorphKind.PATTERN && kind != MorphKind.VOCALISM)
          .map(MorphKind::label)
          .toList();

  @Override
  public String name() {
    return "html";
  }

  @Override
  public void begin(String title, OutputStream out) throws IOException {
    OutputFile.text(text -> begin(title, text)).writeTo(out);
  }

  private static void begin(String title, Writer out) throws IOException {
    out.write(Html.head(title, Html.resource(HtmlFormat.class, "page.css"), ""));
    out.write("<body>\n<header>\n<ul class=\"legend\" aria-label=\"Kinds of morph\">");
    for (String kind : KINDS) {
      out.write("<li class=\"" + kind + "\">" + kind + "</li>");
    }
    out.write(
        "</ul>\n"
            + "<p>Point at a word, or reach it with the tab key, to see its readings. <b>?</b>"
            + " marks a guess, and <b>+?</b> an unknown word.</p>\n"
            + "</header>\n"
            + "<main>\n");
  }

  @Override
  public void end(OutputStream out) throws IOException {
    out.write("</main>\n</body>\n</html>\n".getBytes(UTF_8));
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    OutputFile.text(text -> write(document, text)).writeTo(out);
  }

  private static void write(Document document, Writer out) throws IOException {
    if (document.offset() == 0) {
      out.write("<section>\n<h1><bdi>" + Html.escape(document.name()) + "</bdi></h1>\n");
    }
    String language = document.language();
    for (Sentence sentence : OutputText.sentences(document)) {
      // The browser would take its direction from the first label of a phrase.
      boolean leftToRight =
          new Bidi(
                  OutputText.oneLine(OutputText.of(sentence, document)),
                  Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT)
              .baseIsLeftToRight();
      out.write(
          "<div class=\"sentence\" dir=\""
              + (leftToRight ? "ltr" : "rtl")
              + "\" lang=\""
              + (language.startsWith("x-") ? "" : Html.escape(language))
              + "\">\n");
      Brackets brackets = new Brackets(sentence);
      for (int i = 0; i < sentence.words().size(); i++) {
        word(sentence.words().get(i), brackets.before(i), brackets.after(i), out);
      }
      out.write("</div>\n");
    }
    out.write(document.isLast() ? "</section>\n" : "");
  }

  private static String element(String style, String text) {
    return "<bdi class=\"" + style + "\">" + Html.escape(text) + "</bdi>";
  }

  /** A word and its brackets are one unit, so that no line starts with a closing one. */
  private static void word(Word found, List<Phrase> opening, int closing, Writer out)
      throws IOException {
    Analysis word = found.analysis();
    out.write("<span class=\"unit\">");
    for (Phrase phrase : opening) {
      String title =
          phrase.pattern() + (phrase.features().isEmpty() ? "" : ": " + phrase.features());
      out.write(
          "<span class=\"open\" title=\""
              + Html.escape(title)
              + "\">"
              + element("label", phrase.type())
              + "</span>");
    }
    boolean hasReadings =
        (!word.readings().isEmpty() || found.confidence().isPresent()) && Letters.any(word.form());
    out.write(hasReadings ? "<span class=\"word\" tabindex=\"0\">" : "<span class=\"word\">");
    out.write(element("form", word.form()));
    morphs(found, out);
    out.write(
        element(
            "pos",
            word.pos().orElse("")
                + (Glosses.isUnknown(found) ? " +?" : Glosses.isGuessed(word) ? " ?" : "")));
    if (hasReadings) {
      readings(found, out);
    }
    out.write("</span>" + "<span class=\"close\"></span>".repeat(closing) + "</span>\n");
  }

  /**
   * Each morph stands over its gloss. A hyphen separates two morphs, and an equals sign a clitic.
   */
  private static void morphs(Word word, Writer out) throws IOException {
    out.write("<span class=\"morphs\">");
    List<Glosses.Segment> segments = Glosses.of(word.analysis());
    if (segments.isEmpty() && word.confidence().isPresent() && Letters.any(word.form())) {
      segments = List.of(new Glosses.Segment(MorphKind.ROOT, word.form(), word.lemma().orElse("")));
    }
    MorphKind previous = null;
    for (Glosses.Segment segment : segments) {
      if (previous != null) {
        String sign =
            segment.kind() == MorphKind.CLITIC || previous == MorphKind.CLITIC ? "=" : "-";
        out.write(
            "<span class=\"joint\"><span>" + sign + "</span><span>" + sign + "</span></span>");
      }
      String kind = KINDS.contains(segment.kind().label()) ? segment.kind().label() : "root";
      out.write(
          "<span class=\"morph\">"
              + element(kind, segment.text())
              + element("gloss", segment.gloss())
              + "</span>");
      previous = segment.kind();
    }
    out.write("</span>");
  }

  private static void readings(Word word, Writer out) throws IOException {
    out.write("<span class=\"readings\" role=\"list\" dir=\"ltr\">");
    if (word.confidence().isPresent()) {
      out.write("<span role=\"listitem\">");
      out.write(tags(word.lemma().orElse(word.form()), word.pos().orElse(""), word.features()));
      out.write(" <i>" + Math.round(100 * word.confidence().getAsDouble()) + "% sure</i></span>");
    }
    for (Reading reading : word.analysis().readings()) {
      out.write("<span role=\"listitem\">");
      out.write(
          reading.lemma().isEmpty() || reading.pos().isEmpty()
              ? element("lemma", reading.notation())
              : tags(reading.lemma().get(), reading.pos().get(), reading.features()));
      out.write(reading.guessed() ? " <i>guess</i></span>" : "</span>");
    }
    out.write("</span>");
  }

  /** A long list of features may break at its bars. */
  private static String tags(String lemma, String pos, Features features) {
    return element("lemma", lemma) + " " + Html.escape(pos + " " + features).replace("|", "|<wbr>");
  }
}
