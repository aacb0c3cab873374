package org.morphwerk.pipelines.internal.output;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import java.io.IOException;
import java.io.Writer;
import java.text.Bidi;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.morphwerk.core.MorphKind;
import org.morphwerk.support.text.Html;
import org.morphwerk.support.text.Letters;
import org.morphwerk.type.Phrase;

/** Writes one page that needs no other file and no script. All text from a document is escaped. */
final class HtmlPage {
  private static final List<String> KINDS =
      Arrays.stream(MorphKind.values())
          // These are shown within their root's piece.
          .filter(kind -> kind != MorphKind.PATTERN && kind != MorphKind.VOCALISM)
          .map(MorphKind::label)
          .toList();

  private final Writer out;

  private HtmlPage(Writer out) {
    this.out = out;
  }

  static void begin(String title, Writer out) throws IOException {
    out.write(Html.head(title, Html.resource(HtmlPage.class, "page.css"), ""));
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

  static void end(Writer out) throws IOException {
    out.write("</main>\n</body>\n</html>\n");
  }

  static void write(
      String name,
      String language,
      Format.Position position,
      List<List<Word>> sentences,
      Writer out)
      throws IOException {
    if (position.offset() == 0) {
      out.write("<section>\n<h1><bdi>" + Html.escape(name) + "</bdi></h1>\n");
    }
    for (List<Word> sentence : sentences) {
      // The browser would take its direction from the first label of a phrase.
      boolean leftToRight =
          new Bidi(Word.oneLine(Word.text(sentence)), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT)
              .baseIsLeftToRight();
      out.write(
          "<div class=\"sentence\" dir=\""
              + (leftToRight ? "ltr" : "rtl")
              + "\" lang=\""
              + (language.startsWith("x-") ? "" : Html.escape(language))
              + "\">\n");
      Brackets brackets = new Brackets(sentence);
      for (Word word : sentence) {
        new HtmlPage(out).word(word, brackets);
      }
      out.write("</div>\n");
    }
    out.write(position.last() ? "</section>\n" : "");
  }

  private void text(String element, String style, String text) throws IOException {
    out.write(
        "<" + element + " class=\"" + style + "\">" + Html.escape(text) + "</" + element + ">");
  }

  /** A word and its brackets are one unit, so that no line starts with a closing one. */
  private void word(Word word, Brackets brackets) throws IOException {
    out.write("<span class=\"unit\">");
    for (Phrase phrase : brackets.before(word)) {
      String title =
          phrase.getPattern() + (phrase.getFeatures() == null ? "" : ": " + phrase.getFeatures());
      out.write("<span class=\"open\" title=\"" + Html.escape(title) + "\">");
      text("bdi", "label", String.valueOf(phrase.getConstituentType()));
      out.write("</span>");
    }
    boolean hasReadings = !word.readings().isEmpty() && Letters.any(word.form());
    out.write(hasReadings ? "<span class=\"word\" tabindex=\"0\">" : "<span class=\"word\">");
    text("bdi", "form", word.form());
    morphs(word);
    text(
        "bdi",
        "pos",
        Objects.requireNonNullElse(word.pos(), "")
            + (word.unknown() ? " +?" : word.guessed() ? " ?" : ""));
    if (hasReadings) {
      readings(word);
    }
    out.write(
        "</span>"
            + "<span class=\"close\"></span>".repeat(brackets.after(word).size())
            + "</span>\n");
  }

  /** Each morph stands over its gloss. A hyphen parts two morphs, and an equals sign a clitic. */
  private void morphs(Word word) throws IOException {
    out.write("<span class=\"morphs\">");
    Morpheme previous = null;
    for (Piece piece : Letters.any(word.form()) ? word.pieces() : List.<Piece>of()) {
      Morpheme morpheme = piece.main();
      String kind = kind(morpheme);
      if (previous != null) {
        String sign = kind.equals("clitic") || kind(previous).equals("clitic") ? "=" : "-";
        out.write(
            "<span class=\"joint\"><span>" + sign + "</span><span>" + sign + "</span></span>");
      }
      out.write("<span class=\"morph\">");
      text("bdi", kind, piece.text());
      text("bdi", "gloss", piece.gloss());
      out.write("</span>");
      previous = morpheme;
    }
    out.write("</span>");
  }

  private static String kind(Morpheme morpheme) {
    return morpheme instanceof org.morphwerk.type.Morph morph
            && morph.getKind() != null
            && KINDS.contains(morph.getKind())
        ? morph.getKind()
        : "root";
  }

  private void readings(Word word) throws IOException {
    out.write("<span class=\"readings\" role=\"list\" dir=\"ltr\">");
    for (org.morphwerk.type.Reading reading : word.readings()) {
      out.write("<span role=\"listitem\">");
      if (reading.getLemma() == null || reading.getPos() == null) {
        text("bdi", "lemma", String.valueOf(reading.getNotation()));
      } else {
        text("bdi", "lemma", reading.getLemma());
        // A long list of features may break at its bars.
        out.write(
            " "
                + Html.escape(
                        reading.getPos()
                            + " "
                            + Objects.requireNonNullElse(reading.getFeatures(), ""))
                    .replace("|", "|<wbr>"));
      }
      out.write(reading.getGuessed() ? " <i>guess</i></span>" : "</span>");
    }
    out.write("</span>");
  }
}
