package org.morphwerk.twolevel.support;

import java.util.List;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.WordPair;

/**
 * A pair with the morphs of its target.
 *
 * @param pieces how each morph is written in the target
 */
public record SegmentedPair(WordPair pair, LexicalForm morphs, List<String> pieces) {
  public void write(ModelOutput out) {
    out.writeString(pair.source());
    out.writeString(pair.tags());
    out.writeStrings(morphs.prefixes());
    out.writeString(morphs.stem());
    out.writeStrings(morphs.suffixes());
    pieces.forEach(out::writeString);
  }

  public static SegmentedPair read(ModelInput in) {
    String source = in.readString();
    String tags = in.readString();
    LexicalForm morphs = new LexicalForm(in.readStrings(), in.readString(), in.readStrings());
    List<String> pieces = morphs.morphs().stream().map(morph -> in.readString()).toList();
    in.require(!source.isEmpty() && !morphs.morphs().contains(""), "a word pair is empty");
    return new SegmentedPair(new WordPair(source, String.join("", pieces), tags), morphs, pieces);
  }
}
