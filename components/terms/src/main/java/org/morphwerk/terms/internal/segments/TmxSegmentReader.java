package org.morphwerk.terms.internal.segments;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.files.InlineText;
import org.morphwerk.terms.internal.files.XmlCursor;
import org.morphwerk.terms.internal.language.LanguagePair;

/** A segment for each unit of a translation memory that has both languages. */
final class TmxSegmentReader implements SegmentReader {
  /** How many units are read to find out which languages the memory has. */
  private static final int SAMPLE = 1_000;

  private record Unit(String id, int line, Map<String, String> texts) {}

  private final XmlCursor xml;
  private final Deque<Unit> ahead = new ArrayDeque<>();
  private final Set<String> tags = new LinkedHashSet<>();
  private final LanguagePair languages;
  private String declared = "";
  private int units;
  private int lacking;

  TmxSegmentReader(XmlCursor xml, LanguagePair wanted) {
    this.xml = xml;
    this.languages = chooseLanguages(wanted);
  }

  private LanguagePair chooseLanguages(LanguagePair wanted) {
    for (Unit unit = read(); unit != null; unit = read()) {
      ahead.add(unit);
      if (units >= SAMPLE) {
        LanguagePair found = wanted.nearest(tags);
        if (tags.size() > 1
            && found.source().isEmpty() == wanted.source().isEmpty()
            && found.target().isEmpty() == wanted.target().isEmpty()) {
          break;
        }
        // A wanted language may come late in a large translation memory. The units before it are of
        // no use.
        ahead.remove();
        lacking++;
      }
    }
    if (units == 0) {
      return wanted;
    }
    String source = Languages.nearest(declared, tags, "");
    return wanted.among(
        tags.stream().sorted(Comparator.comparing(tag -> !tag.equals(source))).toList(),
        xml.source());
  }

  @Override
  public LanguagePair languages() {
    return languages;
  }

  @Override
  public @Nullable Segment next() {
    while (true) {
      Unit unit = ahead.isEmpty() ? read() : ahead.remove();
      if (unit == null) {
        reportLacking();
        return null;
      }
      LanguagePair own = languages.nearest(unit.texts().keySet());
      String source = unit.texts().get(own.source());
      String target = unit.texts().get(own.target());
      if (source != null && target != null) {
        return new Segment(unit.id(), unit.line(), "", source, target);
      }
      lacking++;
    }
  }

  private void reportLacking() {
    if (lacking > 0) {
      xml.source()
          .warn(
              SourceLocation.of(xml.source().name())
                  .warning(
                      "units left out, as they are not %s: %s of %s; the file has %s"
                          .formatted(languages, lacking, units, String.join(", ", tags))));
      lacking = 0;
    }
  }

  private @Nullable Unit read() {
    while (xml.nextInside(1)) {
      if (xml.name().equals("header")) {
        declared = xml.language("srclang");
      } else if (xml.name().equals("tu")) {
        return unit();
      }
    }
    return null;
  }

  private Unit unit() {
    units++;
    String id = xml.attribute("tuid");
    Unit unit =
        new Unit(id.isEmpty() ? String.valueOf(units) : id, xml.line(), new LinkedHashMap<>());
    String language = "";
    for (int own = xml.depth(); xml.nextInside(own); ) {
      if (xml.name().equals("tuv")) {
        language = xml.language("lang");
      } else if (xml.name().equals("seg")) {
        if (language.isEmpty()) {
          throw xml.place().error("this text has no language; give its <tuv> an xml:lang");
        }
        tags.add(language);
        // A unit may offer several wordings in one language.
        unit.texts()
            .merge(
                language,
                InlineText.read(xml),
                (one, other) -> one + InlineText.PLACEHOLDER + other);
      }
    }
    return unit;
  }
}
