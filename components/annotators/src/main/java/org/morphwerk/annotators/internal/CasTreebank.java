package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.type.TreebankSentence;

/**
 * Puts into a CAS what a treebank has beside its words: ids, dependencies, and the lines
 * themselves.
 */
final class CasTreebank {
  private static final Pattern SENTENCE_ID = Pattern.compile("#\\s*sent_id\\s*=\\s*(.*\\S)");

  private CasTreebank() {}

  static void write(List<String> lines, Sentence sentence, List<Token> tokens) {
    JCas cas = sentence.getJCas();
    TreebankSentence source = new TreebankSentence(cas, sentence.getBegin(), sentence.getEnd());
    source.setLines(FSCollectionFactory.createStringArray(cas, lines));
    source.addToIndexes();
    lines.stream()
        .map(SENTENCE_ID::matcher)
        .filter(Matcher::lookingAt)
        .findFirst()
        .ifPresent(id -> sentence.setId(id.group(1)));
    List<List<String>> words =
        lines.stream().map(ConlluColumns::ofWord).filter(columns -> !columns.isEmpty()).toList();
    if (words.size() != tokens.size()) {
      return;
    }
    Map<String, Token> byId = new HashMap<>();
    for (int i = 0; i < words.size(); i++) {
      tokens.get(i).setId(words.get(i).get(ConlluColumns.ID));
      byId.put(tokens.get(i).getId(), tokens.get(i));
    }
    for (int i = 0; i < words.size(); i++) {
      List<String> columns = words.get(i);
      add(
          tokens.get(i),
          columns.get(ConlluColumns.HEAD),
          columns.get(ConlluColumns.DEPREL),
          DependencyFlavor.BASIC,
          byId);
      for (String edge : columns.get(ConlluColumns.DEPS).split("\\|", -1)) {
        int colon = edge.indexOf(':');
        if (colon > 0) {
          add(
              tokens.get(i),
              edge.substring(0, colon),
              edge.substring(colon + 1),
              DependencyFlavor.ENHANCED,
              byId);
        }
      }
    }
  }

  /** As in DKPro, a root governs itself. An edge from an empty node stays in the lines alone. */
  private static void add(
      Token dependent, String head, String relation, String flavor, Map<String, Token> byId) {
    boolean root = head.equals("0");
    Token governor = root ? dependent : byId.get(head);
    if (governor != null) {
      JCas cas = dependent.getJCas();
      Dependency dependency =
          root
              ? new ROOT(cas, dependent.getBegin(), dependent.getEnd())
              : new Dependency(cas, dependent.getBegin(), dependent.getEnd());
      dependency.setGovernor(governor);
      dependency.setDependent(dependent);
      dependency.setDependencyType(relation);
      dependency.setFlavor(flavor);
      dependency.addToIndexes();
    }
  }
}
