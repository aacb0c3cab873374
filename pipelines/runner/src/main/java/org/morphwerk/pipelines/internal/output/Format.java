package org.morphwerk.pipelines.internal.output;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.TypeSystemUtil;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.internal.Choices;
import org.morphwerk.core.internal.OutputFile;
import org.morphwerk.core.internal.Place;
import org.morphwerk.pipelines.internal.Treebank;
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
      throw Place.NOWHERE.error(Choices.unknown("output format", name, names));
    }
    return values()[names.indexOf(name)];
  }

  /** Returns the format that a file's name suggests, or else text. */
  public static Format byExtension(String file) {
    return Arrays.stream(values())
        .filter(format -> file.endsWith("." + format.extension))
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
   * Writes one document. Except in XMI, several may follow one another in a stream.
   *
   * @param treebank that the document was read from, if it was
   */
  public void write(JCas cas, @Nullable Treebank treebank, OutputStream out) throws IOException {
    String name = DocumentMetaData.get(cas).getDocumentId();
    switch (this) {
      case TEXT ->
          OutputFile.text(text -> Interlinear.write(Word.bySentence(cas), text)).writeTo(out);
      case CONLLU ->
          OutputFile.text(
                  text -> {
                    if (treebank == null) {
                      Conllu.write(name, Word.bySentence(cas), text);
                    } else {
                      Conllu.write(treebank, Word.bySentence(cas), text);
                    }
                  })
              .writeTo(out);
      case CONLL2000 ->
          OutputFile.text(text -> Conll2000.write(Word.bySentence(cas), text)).writeTo(out);
      case HTML ->
          OutputFile.text(
                  text ->
                      HtmlPage.write(name, cas.getDocumentLanguage(), Word.bySentence(cas), text))
              .writeTo(out);
      case JSONL ->
          OutputFile.text(text -> JsonLines.write(name, Word.bySentence(cas), text)).writeTo(out);
      case XMI -> {
        try {
          XmiCasSerializer.serialize(cas.getCas(), null, out, true, null);
        } catch (SAXException e) {
          throw new IOException(e.getMessage(), e);
        }
      }
    }
  }

  /** Writes the type system that a program without our jars needs to open the XMI. */
  public static void writeTypeSystem(JCas cas, OutputStream out) throws IOException {
    try {
      TypeSystemUtil.typeSystem2TypeSystemDescription(cas.getTypeSystem()).toXML(out);
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
