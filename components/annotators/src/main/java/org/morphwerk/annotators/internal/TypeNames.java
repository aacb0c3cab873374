package org.morphwerk.annotators.internal;

/** The types that the annotators declare. An annotation's values must be constants. */
public final class TypeNames {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";

  public static final String TOKEN = DKPRO + "segmentation.type.Token";
  public static final String SENTENCE = DKPRO + "segmentation.type.Sentence";
  public static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  public static final String STEM = DKPRO + "segmentation.type.Stem";
  public static final String COMPOUND = DKPRO + "segmentation.type.Compound";
  public static final String PART_OF_SPEECH = DKPRO + "lexmorph.type.pos.POS";
  public static final String FEATURES = DKPRO + "lexmorph.type.morph.MorphologicalFeatures";
  public static final String READING = "org.morphwerk.type.Reading";
  public static final String MORPH = "org.morphwerk.type.Morph";

  public static final String PHRASE = "org.morphwerk.type.Phrase";
  public static final String CONSTITUENT = DKPRO + "syntax.type.constituent.Constituent";
  public static final String CHUNK = DKPRO + "syntax.type.chunk.Chunk";
  public static final String TERM = "org.morphwerk.type.Term";

  private TypeNames() {}
}
