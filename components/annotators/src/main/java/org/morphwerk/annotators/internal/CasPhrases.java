package org.morphwerk.annotators.internal;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.Features;
import org.morphwerk.core.text.Phrase;

/**
 * Converts the phrases of a sentence to and from annotations. An annotation has only one type, so
 * each tree is written twice: as our Phrases, and as DKPro's ROOT with its subtypes of Constituent.
 *
 * @param hadTypes tells whether the CAS had any annotation of a type when it was read
 */
record CasPhrases(JCas cas, List<Token> tokens, Predicate<Class<? extends Annotation>> hadTypes) {
  private static final String TOP = "ROOT";

  /** Returns the trees of the annotations that lie among the tokens. */
  List<Phrase> read() {
    return covered(org.morphwerk.type.Phrase.class).stream()
        .filter(phrase -> !(phrase.getParent() instanceof org.morphwerk.type.Phrase))
        .map(this::read)
        .sorted(Comparator.comparingInt(Phrase::begin))
        .toList();
  }

  private Phrase read(org.morphwerk.type.Phrase annotation) {
    List<Phrase> inner = new ArrayList<>();
    IntSummaryStatistics words = new IntSummaryStatistics();
    int head = -1;
    // Offsets cannot tell the words of a multiword token apart, so the children decide.
    for (Annotation child :
        annotation.getChildren() == null ? List.<Annotation>of() : annotation.getChildren()) {
      int word = child instanceof Token token ? indexOf(token) : -1;
      if (child instanceof org.morphwerk.type.Phrase phrase) {
        Phrase read = read(phrase);
        inner.add(read);
        words.accept(read.begin());
        words.accept(read.end() - 1);
        word = read.head();
      } else if (word >= 0) {
        words.accept(word);
      }
      head = child.equals(annotation.getHead()) ? word : head;
    }
    int begin =
        words.getCount() > 0
            ? words.getMin()
            : Math.min(firstFrom(annotation.getBegin()), tokens.size() - 1);
    int end =
        words.getCount() > 0
            ? words.getMax() + 1
            : Math.max(begin + 1, firstFrom(annotation.getEnd()));
    return new Phrase(
        String.valueOf(annotation.getConstituentType()),
        begin,
        end,
        Math.max(begin, head),
        CasReadings.features(annotation.getFeatures()),
        requireNonNullElse(annotation.getPattern(), ""),
        inner);
  }

  /** Returns the index of the first token that begins at an offset or after it. */
  int firstFrom(int offset) {
    int low = 0;
    for (int high = tokens.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).getBegin() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns -1 for a token that another component has removed. */
  private int indexOf(Token token) {
    int from = firstFrom(token.getBegin());
    int found = tokens.subList(from, tokens.size()).indexOf(token);
    return found < 0 ? -1 : from + found;
  }

  <T extends Annotation> List<T> covered(Class<T> type) {
    return !hadTypes.test(type)
        ? List.of()
        : JCasUtil.selectCovered(
            cas, type, tokens.get(0).getBegin(), tokens.get(tokens.size() - 1).getEnd());
  }

  /** Puts trees in the place of earlier ones. Another parser's ROOT stays the only one. */
  void write(List<Phrase> earlier, List<Phrase> trees) {
    if (!earlier.isEmpty()) {
      covered(Constituent.class).forEach(Annotation::removeFromIndexes);
      tokens.forEach(token -> token.setParent(null));
    }
    trees.forEach(this::ownTree);
    if (covered(ROOT.class).isEmpty()) {
      boolean rooted = trees.size() == 1 && trees.get(0).type().equals(TOP);
      Phrase whole =
          new Phrase(
              TOP, 0, tokens.size(), 0, Features.NONE, "", rooted ? trees.get(0).phrases() : trees);
      link(new ROOT(cas), whole, this::dkproTree);
    }
  }

  private Constituent ownTree(Phrase phrase) {
    var annotation = new org.morphwerk.type.Phrase(cas);
    link(annotation, phrase, this::ownTree);
    annotation.setPattern(phrase.pattern());
    annotation.setFeatures(CasReadings.text(phrase.features()));
    int skipped =
        phrase.phrases().stream()
            .filter(inner -> inner.end() <= phrase.head())
            .mapToInt(inner -> inner.end() - inner.begin() - 1)
            .sum();
    annotation.setHead(
        annotation.getChildren(
            phrase.headPhrase().map(Phrase::begin).orElse(phrase.head())
                - phrase.begin()
                - skipped));
    for (Annotation child : annotation.getChildren()) {
      if (child instanceof Token token && token.getParent() == null) {
        token.setParent(annotation);
      }
    }
    return annotation;
  }

  private Constituent dkproTree(Phrase phrase) {
    Type type =
        phrase.type().equals(TOP)
            ? null
            : cas.getTypeSystem().getType(Constituent.class.getPackageName() + "." + phrase.type());
    Constituent annotation =
        type == null
            ? new Constituent(cas)
            : (Constituent) cas.getCas().createAnnotation(type, 0, 0);
    link(annotation, phrase, this::dkproTree);
    return annotation;
  }

  /** Gives an annotation the span, symbol and children of a phrase, and indexes it. */
  private void link(Constituent annotation, Phrase phrase, Function<Phrase, Constituent> subtree) {
    List<Annotation> children = new ArrayList<>();
    int at = phrase.begin();
    for (Phrase inner : phrase.phrases()) {
      children.addAll(tokens.subList(at, inner.begin()));
      Constituent child = subtree.apply(inner);
      child.setParent(annotation);
      children.add(child);
      at = inner.end();
    }
    children.addAll(tokens.subList(at, phrase.end()));
    annotation.setBegin(tokens.get(phrase.begin()).getBegin());
    annotation.setEnd(tokens.get(phrase.end() - 1).getEnd());
    annotation.setConstituentType(phrase.type());
    annotation.setChildren(FSCollectionFactory.createFSArray(cas, children));
    annotation.addToIndexes();
  }
}
