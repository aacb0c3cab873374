package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.internal.Explainer;
import org.morphwerk.core.internal.Limit;
import org.morphwerk.core.internal.model.ModelInput;
import org.morphwerk.core.internal.model.ModelOutput;
import org.morphwerk.core.internal.text.Columns;
import org.morphwerk.core.internal.text.Letters;
import org.morphwerk.core.internal.text.NormalForm;
import org.morphwerk.core.internal.text.Spaces;

/** What all methods share: normalising the word, spaces, the length limit, and the reading. */
final class TrainedSegmenter implements Segmenter, Explainer {
  private static final int VERSION = 1;

  private final Method method;
  private final boolean lowerCase;

  TrainedSegmenter(Method method, boolean lowerCase) {
    this.method = method;
    this.lowerCase = lowerCase;
  }

  @Override
  public List<Morph> segment(String word) {
    return cut(word, null).morphs();
  }

  @Override
  public List<Reading> analyze(String word) {
    Cuts cuts = cut(word, null);
    List<Morph> morphs = cuts.morphs();
    if (morphs.isEmpty()) {
      return List.of();
    }
    StringJoiner notation = new StringJoiner("+");
    morphs.forEach(morph -> notation.add(morph.lexicalForm()));
    return List.of(
        Reading.builder(notation.toString())
            .morphs(morphs)
            .score(Math.log(Math.max(cuts.probability(), Double.MIN_NORMAL)))
            .guessed(!method.knows(NormalForm.of(word, lowerCase).text()))
            .build());
  }

  @Override
  public String explain(String word) {
    Explanation explanation = new Explanation();
    List<List<String>> rows = new ArrayList<>();
    for (Morph morph : cut(word, explanation).morphs()) {
      rows.add(List.of(morph.toString(), morph.kind().label()));
    }
    return word
        + ", by the "
        + method.name()
        + " method:\n"
        + Columns.align(rows, "  ", column -> false)
        + explanation;
  }

  private Cuts cut(String word, @Nullable Explanation explanation) {
    List<Morph> morphs = new ArrayList<>(4);
    Cuts cuts = new Cuts(word, morphs);
    for (int from = 0, to = 0; to <= word.length(); to++) {
      if (to < word.length() && !Spaces.isSpace(word.charAt(to))) {
        continue;
      }
      if (to > from) {
        String part = word.substring(from, to);
        NormalForm form = NormalForm.of(part, lowerCase);
        if (part.length() > Limit.WORD_LENGTH.value() || !Letters.any(form.text())) {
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

  Method method() {
    return method;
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
    boolean tang = name.equals(Settings.TANG);
    in.require(tang || name.equals(Settings.TRANSITIONAL), "it names no known method");
    return new TrainedSegmenter(
        tang ? TangMethod.read(in) : TransitionalMethod.read(in), lowerCase);
  }
}
