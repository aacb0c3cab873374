package org.morphwerk.tagger.internal;

import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.lemmas.LemmaModel;
import org.morphwerk.tagger.internal.tags.TagModel;
import org.morphwerk.tagger.internal.tokens.LearnedTokenizer;
import org.morphwerk.tagger.internal.words.OutsideSources;
import org.morphwerk.tagger.internal.words.ReadingAgreement;

/** All that a tagger's file holds. */
record TaggerParts(
    Vocabulary vocabulary,
    OutsideSources sources,
    LearnedTokenizer tokenizer,
    TagModel tags,
    LemmaModel lemmas,
    ReadingAgreement agreement) {
  private static final int VERSION = 1;

  void write(ModelOutput out) {
    out.writeInt(VERSION);
    vocabulary.write(out);
    sources.write(out);
    tokenizer.write(out);
    tags.write(out);
    lemmas.write(out);
    agreement.write(out);
  }

  static TaggerParts read(ModelInput in) {
    in.readVersion(VERSION);
    Vocabulary vocabulary = Vocabulary.read(in);
    OutsideSources sources = OutsideSources.read(in, vocabulary.spelling());
    return new TaggerParts(
        vocabulary,
        sources,
        LearnedTokenizer.read(in, vocabulary, sources),
        TagModel.read(in, vocabulary.tags()),
        LemmaModel.read(in, vocabulary, sources.classes()),
        ReadingAgreement.read(in, vocabulary.tags()));
  }
}
