package org.morphwerk.terms.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.TextSource;

/**
 * An open file, whose format is detected from its first bytes. It is read once, so it may be a
 * pipe.
 */
public final class InputFile implements AutoCloseable {
  private static final int HEAD = 1 << 16;
  private static final Pattern XML_START =
      Pattern.compile("\\s*<(\\?xml|!DOCTYPE|!--|(\\w+:)?(xliff|tmx|martif|tbx)[\\s>])");
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\A<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern PO_ENTRY = Pattern.compile("(?m)^msgid[ \t]*\"");
  private static final Pattern PO_CHARSET =
      Pattern.compile("(?mi)^(?:msgstr )?\"[^\n]*?Content-Type:[^\n]*?charset=([\\w.:-]+)");
  private static final Pattern PO_COMMENT = Pattern.compile("(?md)^#.*");

  /** The syntaxes that are detected. */
  public enum Syntax {
    XML,
    PO,
    WORKBOOK,
    TABLE
  }

  private final TextSource source;
  private final InputStream bytes;

  /** The first bytes, a character each. */
  private final String head;

  private InputFile(TextSource source, InputStream bytes) throws IOException {
    this.source = source;
    this.bytes = bytes;
    head = peek(bytes, HEAD);
  }

  public static InputFile open(TextSource source) {
    try {
      InputStream in = source.bytes();
      try {
        return new InputFile(source, in);
      } catch (IOException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw SourceLocation.of(source.name()).error("read it", e);
    }
  }

  private static String peek(InputStream in, int length) throws IOException {
    in.mark(length);
    String start = new String(in.readNBytes(length), ISO_8859_1);
    in.reset();
    return start;
  }

  public Syntax syntax() {
    if (head.startsWith("PK\3\4")) {
      return Syntax.WORKBOOK;
    }
    if (head.startsWith("\320\317\021\340")) {
      throw SourceLocation.of(name())
          .error("this is an old or encrypted Office file; save it as xlsx without a password");
    }
    // Removing zeros and the byte-order mark lets the patterns match UTF-16 too.
    String start = head.replace("\0", "").replaceFirst("^[\357\273\277\376\377]+", "");
    if (TextSource.hasExtension(name(), "tsv|tab|csv")) {
      return Syntax.TABLE;
    }
    if (XML_START.matcher(start).lookingAt()
        || TextSource.hasExtension(name(), "xlf|\\w*xliff|tmx|tbx|xml")) {
      return Syntax.XML;
    }
    return PO_ENTRY.matcher(start).find() || TextSource.hasExtension(name(), "pot?")
        ? Syntax.PO
        : Syntax.TABLE;
  }

  public String name() {
    return source.name();
  }

  InputStream bytes() {
    return bytes;
  }

  /** Returns the text of a file that does not name its encoding. */
  public TextSource text() {
    return source.withBytes(() -> bytes, null);
  }

  public XmlCursor xml() {
    return new XmlCursor(source.withBytes(() -> bytes, declared(XML_ENCODING, head)));
  }

  public PoEntries po() {
    boolean wide = head.indexOf('\0') >= 0;
    return new PoEntries(
        source.withBytes(
            () -> wide ? bytes : new AsciiComments(bytes),
            declared(PO_CHARSET, PO_COMMENT.matcher(head).replaceAll(""))));
  }

  /** Returns the encoding that a file declares, or null if its bytes are the better guide. */
  private @Nullable Charset declared(Pattern declaration, String start) {
    Matcher found = declaration.matcher(start);
    if (!found.find() || found.group(1).matches("(?i)utf-?(8|16|32).*|charset|(us-)?ascii")) {
      return null;
    }
    String says = "the file declares the encoding " + found.group(1);
    try {
      return Charset.forName(found.group(1));
    } catch (IllegalArgumentException e) {
      source.warn(
          SourceLocation.of(name()).warning(says + ", which is unknown; name it with --encoding"));
      return null;
    }
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw SourceLocation.of(name()).error("read it", e);
    }
  }
}
