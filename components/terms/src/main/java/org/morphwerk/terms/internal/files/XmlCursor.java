package org.morphwerk.terms.internal.files;

import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.support.text.TextSource;

/**
 * Walks through the elements of an XML file, starting at its root. A DOCTYPE is ignored: no other
 * file is opened, and no entity of its own is expanded.
 */
public final class XmlCursor {
  private static final String JAXP = "http://www.oracle.com/xml/jaxp/properties/";

  private final TextSource source;
  private final LineTrackingReader lines;
  private final XMLStreamReader reader;
  private final Map<String, String> tags = new HashMap<>();
  private int depth;
  private boolean doctype;
  private boolean entitySeen;

  XmlCursor(TextSource source) {
    this.source = source;
    lines = new LineTrackingReader(source);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    // These limits also count each &lt;, of which a large translation memory has millions.
    factory.setProperty(JAXP + "totalEntitySizeLimit", "0");
    factory.setProperty(JAXP + "maxGeneralEntitySizeLimit", "0");
    try {
      reader = factory.createXMLStreamReader(lines);
    } catch (XMLStreamException e) {
      throw broken(e);
    }
    while (depth == 0) {
      advance();
    }
  }

  public TextSource source() {
    return source;
  }

  /** Returns the name of the element, without a prefix. */
  public String name() {
    return reader.getLocalName();
  }

  public String namespace() {
    return String.valueOf(reader.getNamespaceURI());
  }

  /** Returns the value of an attribute in any namespace, or the empty string. */
  public String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** Returns the language tag in an attribute. */
  public String language(String attribute) {
    return tags.computeIfAbsent(attribute(attribute), Languages::tag);
  }

  /** Returns how many elements are open: 1 at the root. */
  public int depth() {
    return depth;
  }

  public int line() {
    return reader.getLocation().getLineNumber();
  }

  public SourceLocation place() {
    return place(reader.getLocation());
  }

  private SourceLocation place(@Nullable Location at) {
    return at == null || at.getLineNumber() < 1
        ? SourceLocation.of(source.name())
        : lines.place(at.getLineNumber(), Math.max(1, at.getColumnNumber()));
  }

  /** Goes to the next element anywhere in the open one of some depth; false at the end of that. */
  public boolean nextInside(int outer) {
    while (depth >= outer) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    // What follows the root may be broken too.
    while (depth == 0 && reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      advance();
    }
    return false;
  }

  /** Goes to the next child of the open element of some depth; false at the end of that. */
  public boolean nextChild(int outer) {
    while (nextInside(outer)) {
      if (depth == outer + 1) {
        return true;
      }
    }
    return false;
  }

  /** Goes to the end of the element. */
  public void skip() {
    for (int own = depth; depth >= own; ) {
      advance();
    }
  }

  /** Returns all the text in the element, and goes to its end. */
  public String text() {
    StringBuilder text = new StringBuilder();
    content(text, () -> {});
    return text.toString();
  }

  /**
   * Appends the text in the element, and goes to its end.
   *
   * @param inner is run at each element in it, and may read or skip that
   */
  public void content(StringBuilder text, Runnable inner) {
    for (int own = depth; depth >= own; ) {
      switch (advance()) {
        case XMLStreamConstants.START_ELEMENT -> inner.run();
        case XMLStreamConstants.ENTITY_REFERENCE -> text.append(InlineText.PLACEHOLDER);
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        default -> {}
      }
      if (text.length() > Limit.LINE_LENGTH.value()) {
        throw place().error(Limit.LINE_LENGTH.exceeded("the length of this text"));
      }
    }
  }

  private int advance() {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException e) {
      throw broken(e);
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the message for a control character in a DOCTYPE.
      throw place().error("broken XML: the DOCTYPE has a character that XML does not allow");
    }
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> depth++;
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.DTD -> doctype = true;
      case XMLStreamConstants.ENTITY_REFERENCE -> entity();
      default -> {}
    }
    if (depth > Limit.NESTING_DEPTH.value()) {
      throw place().error(Limit.NESTING_DEPTH.exceeded("the depth of this element"));
    }
    return event;
  }

  private void entity() {
    String entity = "&" + reader.getLocalName() + ";";
    if (!doctype) {
      throw place().error("broken XML: " + entity + " is not declared; write & as &amp;");
    }
    if (!entitySeen) {
      source.warn(
          place().warning("entities such as " + entity + " are not expanded, and hold no words"));
    }
    entitySeen = true;
  }

  private InputException broken(XMLStreamException fault) {
    String reason =
        String.valueOf(fault.getMessage())
            .replaceFirst("(?s)^ParseError.*?Message: ", "")
            .replaceFirst(
                ".*#\\w+PrefixUnbound\\?(?:.*&)?([^&]*)&.*", "the prefix $1 is not declared")
            .replaceFirst(
                ".*#Attribute(?:NS)?NotUnique\\?[^&]*&([^&]*).*",
                "the attribute $1 is there twice");
    return place(fault.getLocation()).error("broken XML: " + reason);
  }
}
