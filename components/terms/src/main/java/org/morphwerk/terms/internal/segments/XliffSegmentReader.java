package org.morphwerk.terms.internal.segments;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.files.InlineText;
import org.morphwerk.terms.internal.files.XmlCursor;
import org.morphwerk.terms.internal.language.LanguagePair;

/** The trans-units of XLIFF 1 and the segments of XLIFF 2, except those not to be translated. */
final class XliffSegmentReader implements SegmentReader {
  private final XmlCursor xml;
  private final String namespace;
  private final LanguagePair declared;
  private final Deque<Segment> ahead = new ArrayDeque<>();

  /** For each depth, whether the open element there is not to be translated. */
  private final BitSet locked = new BitSet();

  private final Map<String, Integer> fileOfId = new HashMap<>();
  private final Set<String> otherPairs = new LinkedHashSet<>();
  private LanguagePair languages;
  private int files;
  private int units;
  private int lockedUnits;

  XliffSegmentReader(XmlCursor xml, LanguagePair wanted) {
    this.xml = xml;
    namespace = xml.namespace();
    declared = new LanguagePair(xml.language("srcLang"), xml.language("trgLang"));
    languages = wanted;
    fill();
    if (units == 0 && !otherPairs.isEmpty()) {
      throw SourceLocation.of(xml.source().name())
          .error("this file is not %s, but %s".formatted(wanted, String.join(", ", otherPairs)));
    }
  }

  @Override
  public LanguagePair languages() {
    return languages;
  }

  @Override
  public @Nullable Segment next() {
    fill();
    if (ahead.isEmpty()) {
      reportLeftOut();
    }
    return ahead.poll();
  }

  private void reportLeftOut() {
    SourceLocation place = SourceLocation.of(xml.source().name());
    if (lockedUnits > 0) {
      xml.source().warn(place.note("units left out for translate=\"no\": " + lockedUnits));
    }
    if (!otherPairs.isEmpty()) {
      xml.source()
          .warn(
              place.warning(
                  "read as %s, without its parts in %s. Choose with --target-language"
                      .formatted(languages, String.join(", ", otherPairs))));
    }
    lockedUnits = 0;
    otherPairs.clear();
  }

  private void fill() {
    while (ahead.isEmpty() && xml.nextInside(1)) {
      String translate = xml.attribute("translate");
      int depth = xml.depth();
      locked.set(depth, translate.isEmpty() ? locked.get(depth - 1) : translate.equals("no"));
      switch (ownName()) {
        case "file" -> file();
        case "unit", "trans-unit" -> unit();
        case "body", "group" -> {}
        default -> xml.skip();
      }
    }
  }

  /** Returns the name of the element, unless it belongs to a module or an extension. */
  private String ownName() {
    return xml.namespace().equals(namespace) ? xml.name() : "";
  }

  private void file() {
    files++;
    LanguagePair own =
        new LanguagePair(xml.language("source-language"), xml.language("target-language"))
            .or(declared);
    if (own.differs(languages)) {
      otherPairs.add(own.toString());
      xml.skip();
    } else {
      languages = languages.or(own);
    }
  }

  private void unit() {
    units++;
    if (locked.get(xml.depth())) {
      lockedUnits++;
      xml.skip();
      return;
    }
    String id = xml.attribute("id").isEmpty() ? String.valueOf(units) : xml.attribute("id");
    // An id need only be unique in its <file>.
    id = fileOfId.computeIfAbsent(id, key -> files) == files ? id : files + ":" + id;
    if (xml.name().equals("trans-unit")) {
      transUnit(id);
      return;
    }
    List<Segment> segments = new ArrayList<>();
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (ownName().equals("segment")) {
        String name = xml.attribute("id");
        segments.add(
            segment(
                id + "/" + (name.isEmpty() ? String.valueOf(segments.size() + 1) : name),
                new HashMap<>(),
                new HashMap<>()));
      }
    }
    if (segments.size() == 1) {
      Segment only = segments.get(0);
      segments.set(0, new Segment(id, only.line(), "", only.source(), only.target()));
    }
    ahead.addAll(segments);
  }

  /** A unit may be a paragraph, whose sentences are marked on both sides. */
  private void transUnit(String id) {
    Map<String, String> sources = new LinkedHashMap<>();
    Map<String, String> targets = new HashMap<>();
    Segment whole = segment(id, sources, targets);
    // A translator who joins two sentences leaves the mark of one empty.
    if (sources.size() < 2
        || targets.containsValue("")
        || !sources.keySet().equals(targets.keySet())) {
      ahead.add(whole);
      return;
    }
    sources.forEach(
        (mark, source) ->
            ahead.add(
                new Segment(
                    id + "/" + mark, whole.line(), "", source, targets.getOrDefault(mark, ""))));
  }

  private Segment segment(String id, Map<String, String> sources, Map<String, String> targets) {
    int line = xml.line();
    String source = "";
    String target = "";
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (ownName().equals("source")) {
        source = InlineText.read(xml);
      } else if (ownName().equals("seg-source")) {
        InlineText.read(xml, sources);
      } else if (ownName().equals("target")) {
        languages = languages.or(new LanguagePair("", xml.language("lang")));
        target = InlineText.read(xml, targets);
      }
    }
    return new Segment(id, line, "", source, target);
  }
}
