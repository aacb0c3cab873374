package org.morphwerk.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.HexFormat;
import org.morphwerk.core.support.ModelFile;

/** Starts a page that needs no other file, and escapes HTML. */
public final class Html {
  private Html() {}

  /**
   * Returns a page up to its body. It may load nothing, and run no script but this one.
   *
   * @param script empty for none
   */
  public static String head(String title, String style, String script) {
    byte[] digest = HexFormat.of().parseHex(ModelFile.sha256(script.getBytes(UTF_8)));
    String allowed = "; script-src 'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'%s">
    <title>%s – Morphwerk</title>
    <style>
    %s</style>
    %s</head>
    """
        .formatted(
            script.isEmpty() ? "" : allowed,
            escape(title),
            resource(Html.class, "base.css") + style,
            script.isEmpty() ? "" : "<script>" + script + "</script>\n");
  }

  /** Returns a style sheet or a script that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    return new TextSource(
            name, () -> requireNonNull(owner.getResourceAsStream(name)), UTF_8, warning -> {})
        .read();
  }

  /** Returns a text as it may stand in an element, or in an attribute in double quotes. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return escaped.toString();
  }
}
