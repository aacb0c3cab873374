package org.morphwerk.pipelines.internal.output;

import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.TypeSystemUtil;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.pipelines.internal.Treebank;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
import org.xml.sax.SAXException;

/** The output formats. All are UTF-8. */
public enum Format {
  TEXT("txt"),
  CONLLU("conllu"),
  CONLL2000("conll2000"),
  JSONL("jsonl"),
  HTML("html"),
  XMI("xmi");

  private static final Pattern NOT_IN_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  /** Returns the format that the user named. */
  public static Format named(String name) {
    List<String> names =
        Arrays.stream(values()).map(format -> format.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(name)) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("output format", name, names));
    }
    return values()[names.indexOf(name)];
  }

  /** Returns the format that a file's name suggests, or else text. */
  public static Format byExtension(String file) {
    return Arrays.stream(values())
        .filter(format -> TextSource.hasExtension(file, format.extension))
        .findFirst()
        .orElse(TEXT);
  }

  public String extension() {
    return extension;
  }

  /** Returns the text with spaces for what this format cannot hold, so that offsets stay right. */
  public String admit(String text, Consumer<String> warnings) {
    if (this != XMI || !NOT_IN_XML.matcher(text).find()) {
      return text;
    }
    warnings.accept(
        "XML cannot hold the control characters in this text; they are written as spaces");
    return NOT_IN_XML.matcher(text).replaceAll(" ");
  }

  /** Returns the content of a file or stream: some documents, and whatever stands around them. */
  public OutputFile.Content<OutputStream> framed(
      String title, OutputFile.Content<OutputStream> documents) {
    return this != HTML
        ? documents
        : out -> {
          OutputFile.text(text -> HtmlPage.begin(title, text)).writeTo(out);
          documents.writeTo(out);
          OutputFile.text(HtmlPage::end).writeTo(out);
        };
  }

  /**
   * Where a batch stands in its document.
   *
   * @param offset that of its text
   * @param sentences how many come before it
   */
  public record Position(long offset, long sentences, boolean last) {}

  /** Writes one document. Except in XMI, several may follow one another in a stream. */
  public void write(JCas cas, @Nullable Treebank treebank, OutputStream out) throws IOException {
    write(cas, treebank, count -> new Position(0, 0, true), out);
  }

  /**
   * Writes a batch of a document, which in XMI must be all of it.
   *
   * @param treebank that it was read from, if it was
   * @param placing hears how many sentences it has, and says where it stands
   */
  public void write(
      JCas cas, @Nullable Treebank treebank, IntFunction<Position> placing, OutputStream out)
      throws IOException {
    if (this == XMI) {
      try {
        XmiCasSerializer.serialize(cas.getCas(), null, out, true, null);
        return;
      } catch (SAXException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    String name = DocumentMetaData.get(cas).getDocumentId();
    List<List<Word>> sentences = Word.bySentence(cas);
    Position position = placing.apply(sentences.size());
    if (this == CONLLU && treebank == null) {
      Conllu.write(name, position.sentences, sentences, out);
      return;
    }
    OutputFile.Content<Writer> content =
        switch (this) {
          case CONLLU -> text -> Conllu.write(requireNonNull(treebank), sentences, text);
          case CONLL2000 -> text -> Conll2000.write(sentences, text);
          case HTML ->
              text -> HtmlPage.write(name, cas.getDocumentLanguage(), position, sentences, text);
          case JSONL -> text -> JsonLines.write(name, position.offset, sentences, text);
          default -> text -> Interlinear.write(sentences, text);
        };
    OutputFile.text(content).writeTo(out);
  }

  /** Writes the type system that a program without our jars needs to open the XMI. */
  public static void writeTypeSystem(TypeSystem types, OutputStream out) throws IOException {
    try {
      TypeSystemUtil.typeSystem2TypeSystemDescription(types).toXML(out);
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
