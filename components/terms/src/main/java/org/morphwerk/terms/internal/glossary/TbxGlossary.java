package org.morphwerk.terms.internal.glossary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.terms.internal.files.InlineText;
import org.morphwerk.terms.internal.files.XmlCursor;
import org.morphwerk.terms.internal.language.LanguagePair;

/**
 * Reads TBX 2 and 3, with data categories as attributes or as tags. A deprecated term is still
 * looked for in the source, but is no translation.
 */
final class TbxGlossary {
  private static final Set<String> STATUSES =
      Set.of("administrativeStatus", "normativeAuthorization", "usageStatus", "status", "Status");

  private record Term(String language, String text, boolean deprecated) {}

  private TbxGlossary() {}

  static LanguagePair read(XmlCursor xml, LanguagePair wanted, GlossaryBuilder entries) {
    String working = xml.language("lang");
    List<List<Term>> concepts = new ArrayList<>();
    while (xml.nextInside(1)) {
      if (xml.name().equals("termEntry") || xml.name().equals("conceptEntry")) {
        concepts.add(concept(xml));
      }
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    concepts.forEach(terms -> languages(terms).forEach(tag -> counts.merge(tag, 1, Integer::sum)));
    if (counts.isEmpty()) {
      return wanted;
    }
    String source = Languages.nearest(working, counts.keySet(), "");
    List<String> tags = new ArrayList<>(counts.keySet());
    tags.sort(
        Comparator.comparing((String tag) -> !tag.equals(source))
            .thenComparing(tag -> -counts.getOrDefault(tag, 0)));
    LanguagePair pair = wanted.among(tags, xml.source());
    for (List<Term> terms : concepts) {
      LanguagePair own = pair.nearest(languages(terms));
      entries.add(
          texts(terms, term -> term.language().equals(own.source())),
          texts(terms, term -> term.language().equals(own.target()) && !term.deprecated()));
    }
    return pair;
  }

  private static List<String> languages(List<Term> terms) {
    return terms.stream().map(Term::language).distinct().toList();
  }

  private static List<String> texts(List<Term> terms, Predicate<Term> wanted) {
    return terms.stream().filter(wanted).map(Term::text).toList();
  }

  private static List<Term> concept(XmlCursor xml) {
    List<Term> terms = new ArrayList<>();
    String language = "";
    for (int own = xml.depth(); xml.nextInside(own); ) {
      switch (xml.name()) {
        case "langSet", "langSec" -> language = xml.language("lang");
        case "tig", "ntig", "termSec" -> {
          if (language.isEmpty()) {
            throw xml.place()
                .error("this term has no language; give the element around it an xml:lang");
          }
          terms.add(term(xml, language));
        }
        default -> {}
      }
    }
    return terms;
  }

  private static Term term(XmlCursor xml, String language) {
    String text = "";
    boolean deprecated = false;
    for (int own = xml.depth(); xml.nextInside(own); ) {
      if (xml.name().equals("term")) {
        text = InlineText.read(xml);
      } else if (STATUSES.contains(xml.name()) || STATUSES.contains(xml.attribute("type"))) {
        deprecated |= GlossaryBuilder.isDeprecated(xml.text());
      }
    }
    return new Term(language, text, deprecated);
  }
}
