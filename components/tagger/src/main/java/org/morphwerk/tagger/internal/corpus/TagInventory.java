package org.morphwerk.tagger.internal.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphwerk.core.Features;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.support.text.ConlluColumns;

/**
 * The tags of a treebank, and their parts. Weights belong to parts, so that a rare tag learns from
 * the tags that share something with it. The coarse parts come first: a part of speech, or a
 * feature's value. The fine ones follow, the most frequent first: a value with a part of speech, or
 * a whole tag.
 */
public final class TagInventory {
  /** A larger set of XPOS tags only repeats the features. */
  private static final int MOST_COARSE_XPOS = 80;

  /** Starts the name of a value with a part of speech. No other name has a tab. */
  private static final String WITH_POS = "\t";

  private final List<MorphTag> tags;
  private final int[][] parts;
  private final int coarseCount;
  private final int partCount;
  private final List<String> partNames;
  private final List<Features> features;
  private final boolean hasPos;
  private final boolean hasFeatures;
  private final int[] pos;
  private final int[] xpos;
  private final int[] featureSets;
  private final int[][] values;

  /** For a value with a part of speech, the part of the value alone; for any other part, -1. */
  private final int[] bases;

  /** The parts of all tags as a trie in preorder, so that tags share the start of their sums. */
  private final int[] nodeParents;

  private final int[] nodeParts;
  private final int[] tagNodes;

  private TagInventory(List<MorphTag> tags, int[][] parts, int coarseCount, List<String> names) {
    this.tags = tags;
    this.parts = parts;
    this.coarseCount = coarseCount;
    partCount = names.size();
    partNames = names;
    features = tags.stream().map(tag -> Features.parse(tag.features())).toList();
    hasPos = has(MorphTag::pos);
    hasFeatures = has(MorphTag::features);
    pos = numbered(MorphTag::pos);
    xpos = numbered(MorphTag::xpos);
    featureSets = numbered(MorphTag::features);
    Numbering<String> attributes = new Numbering<>();
    Numbering<Set<String>> valueSets = new Numbering<>();
    values =
        features.stream()
            .map(
                set ->
                    set.names().stream()
                        .mapToInt(
                            name -> attributes.of(name) << 16 | valueSets.of(set.values(name)))
                        .sorted()
                        .toArray())
            .toArray(int[][]::new);
    bases = bases(names);
    Numbering<List<Integer>> nodes = new Numbering<>();
    nodes.of(List.of(0, 0, 0));
    tagNodes = new int[parts.length];
    for (int tag = 0; tag < parts.length; tag++) {
      BitSet covered = new BitSet();
      Arrays.stream(parts[tag])
          .map(part -> bases[part])
          .filter(base -> base >= 0)
          .forEach(covered::set);
      for (int part : parts[tag]) {
        if (!covered.get(part)) {
          tagNodes[tag] = nodes.of(List.of(tagNodes[tag], part));
        }
      }
    }
    nodeParents = nodes.values().stream().mapToInt(node -> node.get(0)).toArray();
    nodeParts = nodes.values().stream().mapToInt(node -> node.get(1)).toArray();
  }

  private static int[] bases(List<String> names) {
    Map<String, Integer> numbers = new HashMap<>();
    names.forEach(name -> numbers.put(name, numbers.size()));
    return names.stream()
        .mapToInt(
            name ->
                name.startsWith(WITH_POS)
                    ? numbers.getOrDefault(name.substring(name.indexOf('\t', 1) + 1), -1)
                    : -1)
        .toArray();
  }

  private int[] numbered(Function<MorphTag, String> column) {
    Numbering<String> numbers = new Numbering<>();
    return tags.stream().map(column).mapToInt(numbers::of).toArray();
  }

  public static TagInventory of(TrainingCorpus corpus) {
    List<MorphTag> tags = corpus.tags();
    int[] counts = new int[tags.size()];
    corpus.sentences().forEach(one -> one.words().forEach(word -> counts[word.tag()]++));
    boolean fewXpos = tags.stream().map(MorphTag::xpos).distinct().count() <= MOST_COARSE_XPOS;
    Map<String, Integer> coarse = new TreeMap<>();
    Map<String, Integer> fine = new TreeMap<>();
    List<List<String>> names = new ArrayList<>();
    for (MorphTag tag : tags) {
      int count = counts[names.size()];
      List<String> own = new ArrayList<>(List.of(tag.pos()));
      List<String> pairs =
          tag.features().equals(ConlluColumns.BLANK)
              ? List.of()
              : List.of(tag.features().split("\\|", -1));
      own.addAll(pairs);
      if (fewXpos && !tag.xpos().equals(ConlluColumns.BLANK)) {
        own.add("XPOS " + tag.xpos());
      }
      own.forEach(name -> coarse.merge(name, count, Integer::sum));
      int coarseParts = own.size();
      pairs.forEach(pair -> own.add(WITH_POS + tag.pos() + "\t" + pair));
      own.add("all of " + tag.pos() + " " + tag.xpos() + " " + tag.features());
      own.subList(coarseParts, own.size()).forEach(name -> fine.merge(name, count, Integer::sum));
      names.add(own);
    }
    List<String> all =
        Stream.concat(byFrequency(coarse), byFrequency(fine)).limit(Weights.MOST_LABELS).toList();
    Map<String, Integer> numbers = new HashMap<>();
    all.forEach(name -> numbers.put(name, numbers.size()));
    int[][] parts =
        names.stream()
            .map(
                own ->
                    own.stream()
                        .mapToInt(name -> numbers.getOrDefault(name, -1))
                        .filter(part -> part >= 0)
                        .sorted()
                        .toArray())
            .toArray(int[][]::new);
    return new TagInventory(tags, parts, Math.min(coarse.size(), all.size()), all);
  }

  private static Stream<String> byFrequency(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey);
  }

  public int size() {
    return tags.size();
  }

  public MorphTag get(int tag) {
    return tags.get(tag);
  }

  public Features features(int tag) {
    return features.get(tag);
  }

  /** Tells whether any tag has something in a column. */
  public boolean has(Function<MorphTag, String> column) {
    return tags.stream().map(column).anyMatch(value -> !value.equals(ConlluColumns.BLANK));
  }

  public boolean hasPos() {
    return hasPos;
  }

  public boolean hasFeatures() {
    return hasFeatures;
  }

  /** Returns the parts of a tag in ascending order. The array must not be changed. */
  public int[] parts(int tag) {
    return parts[tag];
  }

  public int partCount() {
    return partCount;
  }

  public int coarseCount() {
    return coarseCount;
  }

  /** Returns a number that tags with the same part of speech share. */
  public int pos(int tag) {
    return pos[tag];
  }

  /** Does the same for XPOS. */
  public int xpos(int tag) {
    return xpos[tag];
  }

  /** Does the same for all features together. */
  public int featureSet(int tag) {
    return featureSets[tag];
  }

  /** Returns a tag's features in order: each an attribute's number above 16 bits of a value's. */
  public int[] values(int tag) {
    return values[tag];
  }

  /** Returns the sum of the scores of a tag's parts. Parts beyond the array count nothing. */
  public float score(int tag, float[] partScores) {
    float sum = 0;
    for (int part : parts[tag]) {
      if (part >= partScores.length) {
        break;
      }
      sum += partScores[part];
    }
    return sum;
  }

  /** Returns the same for all tags. */
  public float[] scores(float[] partScores) {
    float[] own = Arrays.copyOf(partScores, partCount);
    for (int part = coarseCount; part < partCount; part++) {
      own[part] += bases[part] < 0 ? 0 : own[bases[part]];
    }
    float[] sums = new float[nodeParents.length];
    for (int node = 1; node < sums.length; node++) {
      sums[node] = sums[nodeParents[node]] + own[nodeParts[node]];
    }
    float[] scores = new float[tagNodes.length];
    for (int tag = 0; tag < scores.length; tag++) {
      scores[tag] = sums[tagNodes[tag]];
    }
    return scores;
  }

  public void write(ModelOutput out) {
    out.writeStrings(partNames);
    out.writeCount(coarseCount);
    out.writeCount(tags.size());
    for (int tag = 0; tag < tags.size(); tag++) {
      out.writeString(tags.get(tag).pos());
      out.writeString(tags.get(tag).xpos());
      out.writeString(tags.get(tag).features());
      out.writeList(Arrays.stream(parts[tag]).boxed().toList(), part -> out.writeCount(part));
    }
  }

  public static TagInventory read(ModelInput in) {
    List<String> names = in.readStrings();
    int coarseCount = in.readIndex(names.size() + 1);
    int[][] parts = new int[in.readSize(4)][];
    in.require(parts.length > 0, "it has no tags");
    List<MorphTag> tags = new ArrayList<>();
    for (int tag = 0; tag < parts.length; tag++) {
      tags.add(new MorphTag(in.readString(), in.readString(), in.readString()));
      parts[tag] = new int[in.readSize(1)];
      Arrays.setAll(parts[tag], part -> in.readIndex(names.size()));
    }
    return new TagInventory(List.copyOf(tags), parts, coarseCount, names);
  }
}
