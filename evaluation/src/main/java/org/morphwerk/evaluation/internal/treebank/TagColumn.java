package org.morphwerk.evaluation.internal.treebank;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Tags;
import org.morphwerk.support.text.ConlluColumns;

/** The columns of CoNLL-U that are scored. */
public enum TagColumn {
  UPOS(tags -> tags.pos().orElse(ConlluColumns.BLANK)),
  XPOS(tags -> tags.xpos().orElse(ConlluColumns.BLANK)),
  UFEATS(TagColumn::universalFeatures),
  LEMMA(tags -> tags.lemma().orElse(ConlluColumns.BLANK));

  /** The features that the shared task scored. Others are those of single languages. */
  private static final Set<String> UNIVERSAL =
      Set.of(
          ("Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number"
                  + " Person Polarity Polite Poss PronType Reflex Tense VerbForm Voice")
              .split(" "));

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final Function<Tags, String> reader;

  TagColumn(Function<Tags, String> reader) {
    this.reader = reader;
  }

  private static String universalFeatures(Tags tags) {
    String kept =
        Stream.of(tags.featureText().orElse("").split("\\|", -1))
            .filter(pair -> UNIVERSAL.contains(pair.substring(0, (pair + "=").indexOf('='))))
            .sorted()
            .collect(Collectors.joining("|"));
    return kept.isEmpty() ? ConlluColumns.BLANK : kept;
  }

  String of(Analysis word) {
    return reader.apply(word.given());
  }

  /** Tells whether a prediction is right. Any lemma is, where the gold has none. */
  public boolean agrees(Analysis gold, Analysis predicted) {
    return gold.given().equals(predicted.given())
        || (this == LEMMA && gold.given().lemma().isEmpty())
        || of(gold).equals(of(predicted));
  }
}
