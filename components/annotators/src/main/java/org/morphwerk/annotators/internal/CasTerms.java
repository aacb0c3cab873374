package org.morphwerk.annotators.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.core.text.Term;

/** Converts glossary terms to and from annotations. */
final class CasTerms {
  private CasTerms() {}

  static List<Term> read(JCas cas, int begin, int end) {
    return JCasUtil.selectCovered(cas, org.morphwerk.type.Term.class, begin, end).stream()
        .map(
            term ->
                new Term(
                    requireNonNullElse(term.getEntry(), ""),
                    term.getTranslations() == null
                        ? List.of()
                        : List.of(term.getTranslations().toArray()),
                    term.getBegin(),
                    term.getEnd(),
                    term.getCautious()))
        .toList();
  }

  static void write(JCas cas, Term term) {
    var annotation = new org.morphwerk.type.Term(cas, term.begin(), term.end());
    annotation.setEntry(term.entry());
    annotation.setTranslations(FSCollectionFactory.createStringArray(cas, term.translations()));
    annotation.setCautious(term.cautious());
    annotation.addToIndexes();
  }
}
