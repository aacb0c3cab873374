package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.Columns;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Spaces;

/**
 * A segmenter around any {@link Method}. It normalises the word, splits it at spaces, applies the
 * length limit, and builds the readings.
 */
public record TrainedSegmenter(Method method, boolean lowerCase) implements Segmenter, Explainer {
  /** Less probable readings would only fill the CAS. */
  private static final double LEAST_PROBABILITY = 0.01;

  private static final int MOST_READINGS = 5;
  private static final int VERSION = 1;

  @Override
  public List<Morph> segment(String word) {
    return cut(word, false, null).morphs();
  }

  @Override
  public List<Reading> analyze(String word) {
    return readings(word, MOST_READINGS, LEAST_PROBABILITY);
  }

  @Override
  public List<Reading> best(String word, int most) {
    if (most < 0) {
      throw new IllegalArgumentException("the number of readings is negative: " + most);
    }
    return most == 0 ? List.of() : readings(word, most, 0);
  }

  @Override
  public boolean hasLemmas() {
    return false;
  }

  private List<Reading> readings(String word, int most, double least) {
    List<Cuts> all = new ArrayList<>();
    NormalForm form = NormalForm.of(word, lowerCase);
    if (isCut(word, form) && word.chars().noneMatch(letter -> Spaces.isSpace((char) letter))) {
      method.rank(
          form.text(),
          most,
          least,
          () -> {
            Cuts cuts = new Cuts(word, new ArrayList<>(), true);
            cuts.startPart(0, form);
            all.add(cuts);
            return cuts;
          });
    } else {
      all.add(cut(word, true, null));
    }
    boolean guessed = !method.knows(form.text());
    // Cuts that differ only inside a letter give the same morphs.
    Set<List<Morph>> seen = new HashSet<>();
    return all.stream()
        .filter(cuts -> !cuts.morphs().isEmpty() && seen.add(cuts.morphs()))
        .map(cuts -> reading(cuts, guessed))
        .toList();
  }

  private static Reading reading(Cuts cuts, boolean guessed) {
    String notation =
        cuts.morphs().stream()
            .map(Morph::lexicalForm)
            .filter(form -> !form.isEmpty())
            .map(form -> form.replace(' ', '+'))
            .collect(Collectors.joining("+"));
    return Reading.builder(notation)
        .morphs(cuts.morphs())
        .score(Math.log(Math.max(cuts.probability(), Double.MIN_NORMAL)))
        .guessed(guessed)
        .build();
  }

  private static boolean isCut(String part, NormalForm form) {
    return part.length() <= Limit.WORD_LENGTH.value() && Letters.any(form.text());
  }

  @Override
  public String explain(String word) {
    CutLog explanation = new CutLog();
    List<List<String>> rows = new ArrayList<>();
    for (Morph morph : cut(word, true, explanation).morphs()) {
      rows.add(List.of(morph.toString(), morph.kind().label()));
    }
    return word
        + ", by the "
        + method.name()
        + " method:\n"
        + Columns.align(rows, "  ", column -> false)
        + explanation;
  }

  private Cuts cut(String word, boolean scored, @Nullable CutLog explanation) {
    List<Morph> morphs = new ArrayList<>(4);
    Cuts cuts = new Cuts(word, morphs, scored);
    for (int from = 0, to = 0; to <= word.length(); to++) {
      if (to < word.length() && !Spaces.isSpace(word.charAt(to))) {
        continue;
      }
      if (to > from) {
        String part = word.substring(from, to);
        NormalForm form = NormalForm.of(part, lowerCase);
        if (!isCut(part, form)) {
          morphs.add(Morph.of(word, from, to, part, MorphKind.ROOT));
        } else {
          cuts.startPart(from, form);
          method.cut(form.text(), cuts, explanation);
        }
      }
      from = to + 1;
    }
    return cuts;
  }

  void write(ModelOutput out) {
    out.writeInt(VERSION);
    out.writeString(method.name());
    out.writeBoolean(lowerCase);
    method.write(out);
  }

  static TrainedSegmenter read(ModelInput in) {
    in.readVersion(VERSION);
    String name = in.readString();
    boolean lowerCase = in.readBoolean();
    return new TrainedSegmenter(Method.read(name, in), lowerCase);
  }
}
