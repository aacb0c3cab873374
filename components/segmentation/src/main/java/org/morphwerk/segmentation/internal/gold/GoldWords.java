package org.morphwerk.segmentation.internal.gold;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.morphwerk.core.Segmentation;
import org.morphwerk.support.Limit;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Spaces;

/** Turns the entries of a gold standard into examples. */
public final class GoldWords {
  private static final Pattern TAG = Pattern.compile("\\+\\p{Alnum}.*");

  private GoldWords() {}

  /** Returns the examples sorted, so that the order of the file does not affect the model. */
  public static List<GoldWord> of(List<SegmentationFile.Entry> gold, boolean lowerCase) {
    requireLetters(gold);
    Map<String, GoldWord> examples = new TreeMap<>();
    for (SegmentationFile.Entry entry : gold) {
      String written = String.join("", Spaces.split(entry.word()));
      if (written.length() > Limit.WORD_LENGTH.value()) {
        throw entry
            .place()
            .error(Limit.WORD_LENGTH.exceeded("the length of a word, " + written.length() + ","));
      }
      String word = NormalForm.of(written, lowerCase).text();
      if (Letters.any(word)) {
        examples.merge(
            NormalForm.text(written),
            new GoldWord(
                word,
                Character.isUpperCase(written.codePointAt(0)),
                entry.alternatives().stream().map(one -> pieces(word, one, lowerCase)).toList()),
            (first, second) ->
                new GoldWord(
                    word,
                    first.capital(),
                    Stream.concat(first.alternatives().stream(), second.alternatives().stream())
                        .toList()));
      }
    }
    return KindInference.infer(List.copyOf(examples.values()));
  }

  /** Tells whether the lexical forms of words with a capital mostly have it too. */
  public static boolean keepCapitals(List<SegmentationFile.Entry> gold) {
    int kept = 0;
    for (SegmentationFile.Entry entry : gold) {
      if (Character.isUpperCase(entry.word().codePointAt(0))) {
        List<String> forms = entry.alternatives().get(0).morphemes();
        kept += !forms.isEmpty() && Character.isUpperCase(forms.get(0).codePointAt(0)) ? 1 : -1;
      }
    }
    return kept > 0;
  }

  private static void requireLetters(List<SegmentationFile.Entry> gold) {
    for (SegmentationFile.Entry entry : gold) {
      if (!entry.word().contains("+")
          && entry.alternatives().get(0).morphs().stream().anyMatch(TAG.asMatchPredicate())) {
        throw entry
            .place()
            .error(
                "this analysis has labels and not the word's pieces, so it shows no cuts to learn;"
                    + " of the Morpho Challenge 2010 files, train on those named 'segmentation'");
      }
    }
  }

  private static List<GoldWord.Piece> pieces(
      String word, Segmentation analysis, boolean lowerCase) {
    List<String> morphs =
        analysis.morphs().stream().map(morph -> NormalForm.of(morph, lowerCase).text()).toList();
    if (morphs.contains("") || !String.join("", morphs).equals(word)) {
      return MorphAlignment.of(word, morphs);
    }
    List<GoldWord.Piece> pieces = new ArrayList<>();
    for (int i = 0; i < morphs.size(); i++) {
      pieces.add(
          analysis.labels().isEmpty()
              ? new GoldWord.Piece(morphs.get(i), morphs.get(i), KindInference.UNKNOWN)
              : GoldLabels.piece(morphs.get(i), analysis.labels().get(i), lowerCase));
    }
    return pieces;
  }
}
