package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Term;
import org.morphwerk.core.text.Token;
import org.morphwerk.core.text.Word;
import org.morphwerk.type.TreebankSentence;

/** Sentences that are bound to a CAS, so that what steps add to them can be written back. */
public final class CasDocument {
  private final JCas cas;
  private final Map<Class<?>, Boolean> types = new HashMap<>();
  private final CasWords words;
  private final List<Bound> sentences = new ArrayList<>();

  /** A sentence and its words, with the phrases, chunks and terms that the CAS holds. */
  private record Bound(
      Sentence sentence,
      List<CasWords.Bound> words,
      List<Phrase> phrases,
      List<Chunk> chunks,
      List<Term> terms) {}

  private CasDocument(JCas cas) {
    this.cas = cas;
    words = new CasWords(cas);
  }

  /** Searching each sentence for a type is slow, and most documents have none of it yet. */
  private boolean had(Class<? extends Annotation> type) {
    return types.computeIfAbsent(type, key -> JCasUtil.exists(cas, type));
  }

  /**
   * Reads the sentences of a CAS that has a text. Their morphs are read when they are asked for.
   *
   * @param wordsOnly whether phrases, chunks and terms may be left out
   */
  public static CasDocument read(JCas cas, boolean wordsOnly) {
    CasDocument document = new CasDocument(cas);
    // The offsets at which a multiword token goes on.
    BitSet joints = new BitSet();
    for (SurfaceForm token : cas.getAnnotationIndex(SurfaceForm.class)) {
      if (token.getBegin() < token.getEnd() && token.getCoveredText().equals(token.getValue())) {
        joints.set(token.getBegin() + 1, token.getEnd());
      }
    }
    Deque<TreebankSentence> treebank =
        new ArrayDeque<>(JCasUtil.select(cas, TreebankSentence.class));
    List<CasSentenceBounds> all = CasSentenceBounds.of(cas);
    for (int i = 0; i < all.size(); i++) {
      Sentence sentence = document.read(all.get(i), joints, wordsOnly);
      List<String> lines = new ArrayList<>();
      while (!treebank.isEmpty()
          && (treebank.getFirst().getBegin() < sentence.end() || i == all.size() - 1)) {
        lines.addAll(List.of(treebank.removeFirst().getLines().toArray()));
      }
      sentence.setTreebankLines(lines);
    }
    return document;
  }

  private Sentence read(CasSentenceBounds bounds, BitSet joints, boolean wordsOnly) {
    List<CasWords.Bound> bound = bounds.tokens().stream().map(words::read).toList();
    List<Word> all = bound.stream().map(CasWords.Bound::word).toList();
    List<Token> tokens = new ArrayList<>(all.size());
    for (int from = 0, to = 1; to <= all.size(); to++) {
      if (to == all.size()
          || !(joints.get(all.get(to).begin()) || all.get(to).begin() == all.get(from).begin())) {
        tokens.add(new Token(all.subList(from, to)));
        from = to;
      }
    }
    Sentence sentence = new Sentence(cas.getDocumentText(), bounds.begin(), bounds.end(), tokens);
    if (!all.isEmpty() && !wordsOnly) {
      CasPhrases phrases = new CasPhrases(cas, bounds.tokens(), this::had);
      sentence.setPhrases(phrases.read());
      sentence.setChunks(CasChunks.read(phrases, sentence.phrases()));
    }
    if (!wordsOnly && had(org.morphwerk.type.Term.class)) {
      sentence.addTerms(CasTerms.read(cas, bounds.begin(), bounds.end()));
    }
    sentences.add(
        new Bound(sentence, bound, sentence.phrases(), sentence.chunks(), sentence.terms()));
    return sentence;
  }

  /** Writes sentences into a CAS that has their text and no tokens. */
  public static void write(JCas cas, List<Sentence> sentences) {
    CasDocument document = new CasDocument(cas);
    sentences.forEach(sentence -> document.create(sentence, true));
    document.store();
  }

  /** Finds the tokens of a CAS that has none, within its sentences if it has any. */
  public static void tokenize(JCas cas, Tokenizer tokenizer) {
    String text = cas.getDocumentText();
    if (!JCasUtil.exists(cas, de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence.class)) {
      write(cas, tokenizer.tokenize(text));
      return;
    }
    CasDocument document = new CasDocument(cas);
    int done = 0;
    for (CasSentenceBounds bounds : CasSentenceBounds.of(cas)) {
      // Sentences may overlap, and tokens must not.
      int begin = Math.max(done, bounds.begin());
      done = Math.max(begin, bounds.end());
      List<Token> tokens =
          tokenizer.tokenize(text.substring(begin, done)).stream()
              .flatMap(sentence -> sentence.tokens().stream())
              .map(token -> moved(token, begin))
              .toList();
      document.create(new Sentence(text, begin, done, tokens), false);
    }
    document.store();
  }

  private static Token moved(Token token, int offset) {
    return new Token(
        token.words().stream()
            .map(word -> new Word(word.begin() + offset, word.end() + offset, word.analysis()))
            .toList());
  }

  private void create(Sentence sentence, boolean isNew) {
    List<CasWords.Bound> bound = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      for (int i = 0; i < token.words().size(); i++) {
        Word word = token.words().get(i);
        bound.add(words.create(word, word.begin() == token.begin() ? i : 0));
      }
      if (token.words().size() > 1) {
        SurfaceForm surface = new SurfaceForm(cas, token.begin(), token.end());
        surface.setValue(surface.getCoveredText());
        surface.addToIndexes();
      }
    }
    var annotation =
        new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence(
            cas, sentence.begin(), sentence.end());
    if (!sentence.treebankLines().isEmpty()) {
      CasTreebank.write(
          sentence.treebankLines(), annotation, bound.stream().map(CasWords.Bound::token).toList());
    }
    if (isNew && sentence.begin() < sentence.end()) {
      annotation.addToIndexes();
    }
    sentences.add(new Bound(sentence, bound, List.of(), List.of(), List.of()));
  }

  public List<Sentence> sentences() {
    return sentences.stream().map(Bound::sentence).toList();
  }

  /**
   * Gives each part of speech a valid universal tag as its coarse value, where its tag says which.
   */
  public void completeCoarseValues() {
    sentences.forEach(sentence -> sentence.words.forEach(words::completeCoarseValue));
  }

  /** Writes what has changed since the sentences were read. It must be called only once. */
  public void store() {
    for (Bound bound : sentences) {
      Sentence sentence = bound.sentence;
      bound.words.forEach(words::store);
      CasPhrases phrases =
          new CasPhrases(cas, bound.words.stream().map(CasWords.Bound::token).toList(), this::had);
      if (!sentence.phrases().equals(bound.phrases)) {
        phrases.write(bound.phrases, sentence.phrases());
      }
      if (!sentence.chunks().equals(bound.chunks)) {
        CasChunks.write(phrases, sentence.chunks());
      }
      Set<Term> present = new HashSet<>(bound.terms);
      sentence.terms().stream()
          .filter(term -> !present.contains(term))
          .forEach(term -> CasTerms.write(cas, term));
    }
  }
}
