package org.morphwerk.pipelines.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.TypeSystemUtil;
import org.morphwerk.annotators.CasBridge;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.text.Document;
import org.morphwerk.pipelines.internal.CasWorker;
import org.morphwerk.support.text.TextSource;
import org.xml.sax.SAXException;

/** Writes a CAS as XMI. A file holds one whole document. */
public final class XmiFormat implements OutputFormat {
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  @Override
  public String name() {
    return "xmi";
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    if (document.offset() > 0 || !document.isLast()) {
      throw SourceLocation.of(document.name())
          .error("XMI holds a whole text, and this is a part of one; use Pipeline.write");
    }
    JCas cas = newCas();
    CasBridge.write(document, cas);
    write(cas, out);
  }

  public static void write(JCas cas, OutputStream out) throws IOException {
    try {
      XmiCasSerializer.serialize(cas.getCas(), null, out, true, null);
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  public static void writeTypeSystem(OutputStream out) throws IOException {
    try {
      TypeSystemUtil.typeSystem2TypeSystemDescription(newCas().getTypeSystem()).toXML(out);
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static JCas newCas() {
    return CasWorker.newCas(SourceLocation.NOWHERE);
  }

  /**
   * Returns a function that puts spaces for what XML cannot hold, so that offsets stay right. It
   * warns once.
   */
  public static UnaryOperator<String> cleaner(TextSource source) {
    AtomicBoolean warned = new AtomicBoolean();
    return text -> {
      Matcher control = NOT_IN_XML.matcher(text);
      if (control.find() && !warned.getAndSet(true)) {
        source.warn(
            SourceLocation.of(source.name())
                .warning(
                    "XML cannot hold the control characters in this text; they are written as"
                        + " spaces"));
      }
      return control.replaceAll(" ");
    };
  }
}
