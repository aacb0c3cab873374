package org.morphwerk.languages.en.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.inflection.support.rules.InflectedForm;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.StepBudget;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.text.Spaces;

/**
 * Finds the irregular forms of WordNet's words, in the notation of a word list. WordNet lists forms
 * without labels, and rare ones beside usual ones, so a form's ending decides which form it is, and
 * WordNet's definitions show whether it is in use.
 */
final class Irregulars {
  /** So many occurrences of one form, and none of its rival, rule the rival out. */
  private static final int ESTABLISHED = 5;

  private final WordNet wordNet;
  private final Rules rules;
  private final Set<String> closedClassForms;

  /** By lemma and part of speech, the irregular forms that were written for this module. */
  private final Map<String, String> written = new HashMap<>();

  /** By each of those forms and its part of speech, its word. */
  private final Map<String, WordNet.Entry> bases = new HashMap<>();

  Irregulars(WordNet wordNet, Rules rules, Set<String> closedClassForms) {
    this.wordNet = wordNet;
    this.rules = rules;
    this.closedClassForms = closedClassForms;
    Resources.forEachLine(
        Resources.own("irregular.tsv"),
        line -> {
          String[] cells = line.split("\t", -1);
          written.put(cells[0] + " " + cells[1], cells[2]);
          WordNet.Entry entry = wordNet.find(cells[0], cells[1]);
          if (entry != null) {
            texts(cells[2]).stream()
                .filter(form -> !form.equals(entry.lemma))
                .forEach(form -> bases.putIfAbsent(form + " " + cells[1], entry));
          }
        });
  }

  /** Returns the irregular forms, as they stand on a line of a word list. */
  String of(WordNet.Entry entry, String pos) {
    String own = written.get(entry.lemma + " " + pos);
    return switch (pos) {
      case "VERB" -> verb(entry, own != null ? own : ofCompound(entry));
      case "NOUN", "PROPN" -> withKindOfPlural(own != null ? own : noun(entry, pos));
      default -> own != null ? own : graded(entry);
    };
  }

  /** The genitive of a plural depends on whether that ends in s. */
  private static String withKindOfPlural(String forms) {
    return forms.matches("plural:[^/ *]*[^s/ *-]([/ ].*)?") ? forms + " plurals=other" : forms;
  }

  /** Returns the word of which an entry is just a form, as "bigger" is of "big", or null. */
  WordNet.@Nullable Entry base(WordNet.Entry entry) {
    WordNet.Entry listed = bases.get(entry.lemma + " " + entry.pos);
    if (listed != null || !entry.pos.startsWith("AD") || !entry.lemma.matches(".+(er|est)")) {
      return entry.pos.equals("VERB") ? null : listed;
    }
    for (String lemma : rules.network().undo(entry.lemma, new StepBudget())) {
      WordNet.Entry other = wordNet.find(lemma, entry.pos);
      if (other != null
          && lemma.length() > 2
          && !closedClassForms.contains(lemma)
          && other.count() >= entry.count()
          && Stream.of("Cmp", "Sup")
              .flatMap(degree -> regular(lemma, entry.pos, "Degree", degree).stream())
              .anyMatch(form -> plain(form).equals(entry.lemma))) {
        return other;
      }
    }
    return null;
  }

  private List<String> regular(String lemma, String pos, String name, String value) {
    FeatureSet features = rules.declarations().ofWord(rules.declarations().partOfSpeech(pos));
    List<String> forms = new ArrayList<>();
    for (InflectedForm form :
        rules.network().inflect(new Lexeme(lemma, pos, features, Map.of(), List.of(), 1))) {
      if (form.features().values(name).contains(value)) {
        forms.add(
            form.text().substring(0, form.stemEnd())
                + (form.stemEnd() < form.text().length()
                    ? ">" + form.text().substring(form.stemEnd())
                    : ""));
      }
    }
    return forms;
  }

  private static List<String> texts(String forms) {
    return Arrays.stream(plain(forms).split("\\s*\\w+:|/", -1))
        .filter(form -> form.matches("\\w+"))
        .toList();
  }

  private static String plain(String marked) {
    return marked.replace(">", "");
  }

  private static String marked(String form, String... endings) {
    for (String ending : endings) {
      if (form.endsWith(ending) && form.length() > ending.length()) {
        return form.substring(0, form.length() - ending.length()) + ">" + ending;
      }
    }
    return form;
  }

  /** Returns rival forms in order of use, without those that an established one rules out. */
  private List<String> inUse(Stream<String> rivals, List<String> kept) {
    Set<String> seen = new HashSet<>();
    List<String> forms = new ArrayList<>(rivals.filter(form -> seen.add(plain(form))).toList());
    forms.sort(Comparator.comparingInt(form -> -wordNet.occurrences(plain(form))));
    if (!forms.isEmpty() && wordNet.occurrences(plain(forms.get(0))) >= ESTABLISHED) {
      forms.removeIf(form -> wordNet.occurrences(plain(form)) == 0 && !kept.contains(plain(form)));
    }
    return forms;
  }

  private static String unlessRegular(String name, List<String> forms, List<String> regular) {
    return forms.stream()
            .map(Irregulars::plain)
            .toList()
            .equals(regular.stream().map(Irregulars::plain).toList())
        ? ""
        : name
            + ":"
            + (forms.isEmpty()
                ? "-"
                : forms.stream()
                    .map(form -> form.replace("/", "\\/"))
                    .collect(Collectors.joining("/")));
  }

  private String noun(WordNet.Entry entry, String pos) {
    String lemma = entry.lemma;
    List<String> regular = regular(lemma, pos, "Number", "Plur");
    if (isPlural(lemma)
        && !(pos.equals("PROPN")
            && wordNet.find(lemma.substring(0, lemma.length() - 1).toLowerCase(Locale.ROOT), "NOUN")
                != null)) {
      return (Character.isDigit(lemma.charAt(0)) ? "singular:- " : "")
          + "plural:"
          + lemma.replace("/", "\\/")
          + (lemma.length() > 2
                  && wordNet.find(lemma.substring(0, lemma.length() - 1), "NOUN") != null
              ? " count:0.5"
              : "");
    }
    if (lemma.endsWith("man") && entry.listedForms.isEmpty()) {
      return isMan(lemma)
          ? "plural:" + lemma.replaceFirst("an$", "en")
          : "plural:"
              + lemma
              + ">s"
              + (regular.size() > 1 && pos.equals("NOUN")
                  ? "/" + lemma.replaceFirst("an$", "en")
                  : "");
    }
    if (entry.listedForms.isEmpty() && regular.size() == 1) {
      // The letter "a" does not make "as" a noun.
      return closedClassForms.contains(plain(regular.get(0)).toLowerCase(Locale.ROOT))
          ? "plural:-"
          : "";
    }
    Stream<String> listed =
        entry.listedForms.stream()
            .map(
                form ->
                    regular.stream()
                        .filter(one -> plain(one).equals(form))
                        .findFirst()
                        .orElse(
                            lemma.endsWith("s") || form.endsWith("ves") || form.endsWith("ces")
                                ? marked(form, "es", "i", "a")
                                : marked(form, "s", "i", "a", "ae")));
    // Without a listed plural in -oes, a word in -o has none. Nor does "passer-by" inflect at its
    // end.
    Stream<String> ruled =
        regular.stream()
            .filter(
                form ->
                    (!lemma.endsWith("o") || !form.endsWith(">es"))
                        && (!lemma.contains("-") || entry.listedForms.isEmpty()));
    // A learned plural of a common word that no definition uses is not the usual one.
    boolean common = wordNet.occurrences(lemma) >= ESTABLISHED && !lemma.endsWith("is");
    return unlessRegular(
        "plural",
        inUse(
            common ? Stream.concat(ruled, listed) : Stream.concat(listed, ruled),
            entry.listedForms),
        regular);
  }

  /** Tells "fireman" and "salesman" from "shaman". */
  private boolean isMan(String lemma) {
    String start = lemma.replaceFirst("s?-?(wo)?man$", "");
    return !start.equals(lemma)
        && (wordNet.occurrences(lemma.replaceFirst("an$", "en")) > 0
            || lemma.endsWith("woman")
            || Stream.of("NOUN", "ADJ", "VERB")
                .anyMatch(pos -> start.length() > 2 && wordNet.find(start, pos) != null));
  }

  /** Tells whether a lemma is a plural in form, as "measles" is. */
  private static boolean isPlural(String lemma) {
    return lemma.length() > 3 && lemma.matches(".*([^aiosu']s)") && !lemma.equals("lens");
  }

  private String graded(WordNet.Entry entry) {
    List<String> regular =
        regular(entry.lemma, entry.pos, "Degree", "Cmp").stream()
            .map(form -> form.substring(0, form.indexOf('>')))
            .toList();
    List<String> listed =
        entry.listedForms.stream()
            .filter(form -> form.endsWith("er") && form.startsWith(entry.lemma.substring(0, 2)))
            .map(form -> form.substring(0, form.length() - 2))
            .toList();
    if (!listed.isEmpty()) {
      return unlessRegular("graded", listed, regular);
    }
    // Most adverbs, and the adjectives that are names or numerals, have no degrees.
    boolean gradable =
        entry.pos.equals("ADJ")
            && Character.isLowerCase(entry.lemma.charAt(0))
            && entry.lemma.length() > 2
            && !entry.lemma.matches("[ivxlc]+");
    return gradable || regular.isEmpty() ? "" : "graded:-";
  }

  /**
   * Carries the forms of "take" over to "overtake", if WordNet's list does not speak against it.
   */
  private @Nullable String ofCompound(WordNet.Entry entry) {
    for (int cut = 1; cut < entry.lemma.length() - 1; cut++) {
      String start = entry.lemma.substring(0, cut);
      String base = entry.lemma.substring(cut);
      String forms = written.get(base + " VERB");
      if (forms == null) {
        continue;
      }
      List<String> texts = texts(forms);
      boolean confirmed = texts.stream().anyMatch(form -> entry.listedForms.contains(start + form));
      // A form that equals the lemma is not listed. Such a verb shows by having no other.
      boolean unchanged =
          texts.contains(base)
              && !forms.contains("participle")
              && entry.listedForms.stream().noneMatch(form -> form.endsWith("ed"))
              && (start.matches("be|in|off|up|out|over|under|fore|mis|re|sub|.*-")
                  || (cut > 3 && wordNet.context(entry).contains(start))
                  || base.equals("cast"))
              && wordNet.occurrences(entry.lemma + "ed") < ESTABLISHED;
      boolean evident =
          wordNet.context(entry).contains(base)
              && wordNet.occurrences(entry.lemma + "ed") == 0
              && (start.matches("out|over|under|mis|re|un")
                  ? base.length() > 3
                  : start.length() > 3 && wordNet.find(start, "NOUN") != null);
      if (confirmed || unchanged || evident) {
        String stem = regular(base, "VERB", "VerbForm", "Ger").get(0).replace(">ing", "");
        // The last part keeps its stress, and so doubles its consonant. A loose compound may be
        // regular too.
        return (stem.length() > base.length() ? "stem:" + start + stem + " " : "")
            + forms.replaceAll("([:/])(?=\\w)", "$1" + start)
            + (unchanged && base.matches("put|cast") ? "/*" : "");
      }
    }
    return null;
  }

  private String verb(WordNet.Entry entry, @Nullable String own) {
    String lemma = entry.lemma;
    List<String> gerunds = regular(lemma, "VERB", "VerbForm", "Ger");
    List<String> stems = new ArrayList<>();
    List<String> ings = new ArrayList<>();
    List<String> eds = new ArrayList<>();
    List<String> participles = new ArrayList<>();
    List<String> thirds = new ArrayList<>();
    String doubled = lemma + (lemma.endsWith("c") ? "k" : lemma.substring(lemma.length() - 1));
    List<String> pasts = regular(lemma, "VERB", "Tense", "Past");
    for (String form : entry.listedForms) {
      if (form.equals(doubled + "ing") || form.equals(doubled + "ed")) {
        stems.add(doubled + ">ing");
      } else if (form.endsWith("ing")) {
        ings.add(marked(form, "ing"));
      } else if (form.endsWith("s")) {
        thirds.add(marked(form, "es", "s"));
      } else if (pasts.stream().noneMatch(past -> plain(past).equals(form))) {
        (form.matches(".*(en|wn|rn)") ? participles : eds).add(marked(form, "ed", "en"));
      }
    }
    List<String> parts = new ArrayList<>();
    if ((gerunds.size() > 1 || !stems.isEmpty()) && (own == null || !own.contains("stem:"))) {
      parts.add(stem(lemma, !stems.isEmpty(), doubled, gerunds));
    }
    if (!ings.isEmpty()
        && (own == null || !own.contains("ing:"))
        && !ings.stream().allMatch(form -> gerunds.contains(form))) {
      parts.add("ing:" + String.join("/", ings) + "/*");
    }
    List<String> third = regular(lemma, "VERB", "Person", "3");
    if (own == null || !own.contains("third:")) {
      parts.add(
          unlessRegular(
              "third",
              inUse(Stream.concat(thirds.stream(), third.stream()), entry.listedForms),
              third));
    }
    if (own != null) {
      parts.add(own);
    } else {
      // What is left is mostly archaic, as "wrought" is for "work", and so goes second.
      parts.add(eds.isEmpty() ? "" : "ed:*/" + String.join("/", eds));
      parts.add(participles.isEmpty() ? "" : "participle:*/" + String.join("/", participles));
    }
    return String.join(" ", Spaces.split(String.join(" ", parts)));
  }

  /**
   * WordNet lists a doubled consonant if any spelling has it, and British spelling doubles an l.
   */
  private String stem(String lemma, boolean doubles, String doubled, List<String> gerunds) {
    List<String> stems = new ArrayList<>();
    int single = wordNet.occurrences(lemma + "ed") + wordNet.occurrences(lemma + "ing");
    int twice = wordNet.occurrences(doubled + "ed") + wordNet.occurrences(doubled + "ing");
    boolean ruledDouble = gerunds.get(0).equals(doubled + ">ing");
    boolean stressedL = ruledDouble || lemma.matches(".*(ol|ul)");
    if (doubles
        || twice > 0
        || lemma.matches(".*[^aeiou][aeiou]l")
        || (ruledDouble && single == 0)) {
      stems.add(doubled);
    }
    if (stems.isEmpty()
        || (gerunds.size() > 1 && single > 0)
        || (lemma.endsWith("l") && !(doubles && stressedL))) {
      stems.add(single > twice || (!doubles && twice == 0) ? 0 : stems.size(), lemma);
    }
    return unlessRegular(
        "stem", stems, gerunds.stream().map(form -> form.substring(0, form.indexOf('>'))).toList());
  }
}
