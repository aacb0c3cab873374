package org.morphwerk.terms.internal.files;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.GuardedDecompression;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;

/** Reads the cells of an xlsx file as text. A formula gives the value that was saved with it. */
final class Workbook {
  private static final int COLUMNS = 16_384;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final TextSource file;
  private final ZipFile zip;
  private final Map<String, String> partOfId = new HashMap<>();
  private final List<String> strings = new ArrayList<>();
  private long cellsHeld;

  private Workbook(TextSource file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  /** Returns the first visible sheet that has a header, or else several columns, or any cells. */
  static List<Table.Row> rows(InputFile input, Predicate<List<Table.Row>> hasHeader) {
    try {
      // A zip file's directory is at its end, and the input may be a pipe.
      Path copy = Files.createTempFile("morphwerk-", ".xlsx");
      try {
        try (OutputStream out = Files.newOutputStream(copy)) {
          input.bytes().transferTo(out);
        }
        try (ZipFile zip = new ZipFile(copy.toFile())) {
          return new Workbook(input.text(), zip).read(hasHeader);
        }
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw SourceLocation.of(input.name()).error("read the workbook", e);
    }
  }

  private List<Table.Row> read(Predicate<List<Table.Row>> hasHeader) {
    for (XmlCursor links = part("xl/_rels/workbook.xml.rels"); links.nextChild(1); ) {
      String target = links.attribute("Target");
      String name = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      partOfId.put(links.attribute("Id"), name);
      if (links.attribute("Type").endsWith("/sharedStrings")) {
        for (XmlCursor shared = part(name); shared.nextChild(1); ) {
          strings.add(string(shared));
        }
      }
    }
    Map<String, List<Table.Row>> sheets = new LinkedHashMap<>();
    for (XmlCursor book = part("xl/workbook.xml"); book.nextInside(1); ) {
      if (book.name().equals("sheet") && !book.attribute("state").matches("hidden|veryHidden")) {
        sheets.put(
            book.attribute("name"),
            sheet(part(partOfId.getOrDefault(book.attribute("id"), "a sheet"))));
      }
    }
    sheets.values().removeIf(List::isEmpty);
    Optional<Map.Entry<String, List<Table.Row>>> chosen =
        sheets.entrySet().stream()
            .min(
                Comparator.comparing(
                    sheet ->
                        hasHeader.test(sheet.getValue())
                            ? 0
                            : sheet.getValue().stream().anyMatch(row -> row.cells().size() > 1)
                                ? 1
                                : 2));
    if (sheets.size() > 1) {
      file.warn(
          SourceLocation.of(file.name())
              .warning(
                  "of the sheets %s, only %s is read"
                      .formatted(
                          String.join(", ", sheets.keySet()), chosen.orElseThrow().getKey())));
    }
    return chosen.map(Map.Entry::getValue).orElse(List.of());
  }

  private XmlCursor part(String name) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw SourceLocation.of(file.name())
          .error(
              "this zip file is not an xlsx workbook, as it lacks "
                  + name
                  + "; save a table as xlsx or CSV, export a document from your translation tool as"
                  + " XLIFF, or unzip a package");
    }
    String whole = file.name() + "!" + name;
    // The sizes in a zip file's directory may be false, so the size of the file bounds them.
    long packed = Math.min(entry.getCompressedSize(), new File(zip.getName()).length());
    return new XmlCursor(
        new TextSource(
            whole,
            () -> new GuardedDecompression(whole, zip.getInputStream(entry), () -> packed),
            null,
            file::warn));
  }

  private List<Table.Row> sheet(XmlCursor xml) {
    List<Table.Row> rows = new ArrayList<>();
    int number = 0;
    while (xml.nextInside(1)) {
      if (xml.name().equals("row")) {
        String given = xml.attribute("r");
        number = given.matches("\\d{1,9}") ? Integer.parseInt(given) : number + 1;
        List<String> cells = row(xml);
        if (!cells.isEmpty()) {
          rows.add(new Table.Row(cells, new SourceLocation(file.name(), number, 0, "")));
        }
      }
    }
    return rows;
  }

  private List<String> row(XmlCursor xml) {
    List<String> cells = new ArrayList<>();
    int column = 0;
    for (int own = xml.depth(); xml.nextChild(own); ) {
      column = column(xml, column + 1);
      String value = Spaces.strip(cell(xml));
      if (!value.isEmpty()) {
        cellsHeld += Math.max(0, column - cells.size());
        if (cellsHeld > Limit.CELLS.value()) {
          throw xml.place()
              .error(
                  Limit.CELLS.exceeded("the number of cells, with the empty ones before a value,"));
        }
        while (cells.size() < column) {
          cells.add("");
        }
        cells.set(column - 1, value);
      }
    }
    return cells;
  }

  /** Returns the column of a cell such as AB7, counted from 1. */
  private static int column(XmlCursor xml, int otherwise) {
    int column = 0;
    for (char letter : xml.attribute("r").toCharArray()) {
      column = letter >= 'A' && letter <= 'Z' ? column * 26 + letter - 'A' + 1 : column;
      if (column > COLUMNS) {
        throw xml.place().error("this cell lies beyond the last column of a sheet");
      }
    }
    return column == 0 ? otherwise : column;
  }

  private String cell(XmlCursor xml) {
    String type = xml.attribute("t");
    String value = "";
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (xml.name().equals("is")) {
        value = string(xml);
      } else if (xml.name().equals("v")) {
        value = xml.text();
      }
    }
    if (value.isEmpty() || !type.equals("s")) {
      return type.equals("b") ? (value.equals("1") ? "TRUE" : "FALSE") : value;
    }
    if (!value.matches("\\d{1,9}") || Integer.parseInt(value) >= strings.size()) {
      throw xml.place().error("the workbook is damaged: it has no string number " + value);
    }
    return strings.get(Integer.parseInt(value));
  }

  /** Joins the runs of a string, without the reading aids of Japanese. */
  private static String string(XmlCursor xml) {
    StringBuilder text = new StringBuilder();
    for (int own = xml.depth(); xml.nextInside(own); ) {
      if (xml.name().equals("rPh")) {
        xml.skip();
      } else if (xml.name().equals("t")) {
        xml.content(text, () -> {});
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
