package org.morphwerk.annotators.internal;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Span;

/**
 * Converts morphs to and from annotations. Another tool's Morpheme, which has no kind, becomes a
 * root with an empty lexical form.
 */
final class CasMorphs {
  private CasMorphs() {}

  /**
   * Returns the morphs of a word; none if the token's form has changed so that they no longer fit.
   */
  static List<Morph> read(Iterable<? extends Morpheme> annotations, Token token, String form) {
    List<Morph> morphs = new ArrayList<>();
    for (Morpheme annotation : annotations) {
      var own = annotation instanceof org.morphwerk.type.Morph morph ? morph : null;
      int[] offsets =
          own != null && own.getFormSpans() != null
              ? own.getFormSpans().toArray()
              : offsets(annotation, token);
      List<Span> spans = new ArrayList<>();
      StringBuilder surface = new StringBuilder();
      for (int i = 0; i < offsets.length; i += 2) {
        if (offsets[i] < 0 || offsets[i + 1] > form.length()) {
          return List.of();
        }
        spans.add(new Span(offsets[i], offsets[i + 1]));
        surface.append(form, offsets[i], offsets[i + 1]);
      }
      String kind = own == null ? null : own.getKind();
      morphs.add(
          new Morph(
              surface.toString(),
              own == null ? "" : requireNonNullElse(own.getLexicalForm(), ""),
              kind != null ? MorphKind.valueOf(kind.toUpperCase(Locale.ROOT)) : MorphKind.ROOT,
              spans,
              annotation.getMorphTag() == null
                  ? List.of()
                  : List.of(annotation.getMorphTag().split("\\.", -1))));
    }
    return morphs;
  }

  private static int[] offsets(Morpheme morpheme, Token token) {
    Stream<Annotation> further =
        morpheme instanceof org.morphwerk.type.Morph own && own.getFurtherSpans() != null
            ? own.getFurtherSpans().stream()
            : Stream.empty();
    return Stream.concat(Stream.of(morpheme), further)
        .flatMapToInt(
            span ->
                IntStream.of(span.getBegin() - token.getBegin(), span.getEnd() - token.getBegin()))
        .toArray();
  }

  /**
   * Returns annotations that are not indexed yet.
   *
   * @param spelt whether the text spells the token's form
   */
  static FSArray<org.morphwerk.type.Morph> write(List<Morph> morphs, Token token, boolean spelt) {
    JCas cas = token.getJCas();
    int start = token.getBegin();
    FSArray<org.morphwerk.type.Morph> annotations = new FSArray<>(cas, morphs.size());
    for (int i = 0; i < morphs.size(); i++) {
      Morph morph = morphs.get(i);
      var annotation =
          spelt
              ? new org.morphwerk.type.Morph(cas, start + morph.begin(), start + morph.end())
              : new org.morphwerk.type.Morph(cas, start, token.getEnd());
      annotation.setLexicalForm(morph.lexicalForm());
      annotation.setKind(morph.kind().label());
      annotation.setMorphTag(morph.tags().isEmpty() ? null : String.join(".", morph.tags()));
      if (!spelt) {
        annotation.setFormSpans(
            IntegerArray.create(
                cas,
                morph.spans().stream()
                    .flatMapToInt(span -> IntStream.of(span.begin(), span.end()))
                    .toArray()));
      } else if (morph.spans().size() > 1) {
        annotation.setFurtherSpans(
            FSCollectionFactory.createFSArray(
                cas,
                morph.spans().stream()
                    .skip(1)
                    .map(span -> new Annotation(cas, start + span.begin(), start + span.end()))
                    .toList()));
      }
      annotations.set(i, annotation);
    }
    return annotations;
  }
}
