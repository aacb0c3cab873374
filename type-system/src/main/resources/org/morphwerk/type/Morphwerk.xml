<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Morphwerk</name>
  <description>What words are made of, and the phrases and terms that they form.</description>
  <vendor>Morphwerk</vendor>
  <imports>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.Morpheme"/>
    <import name="desc.type.Constituency"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.morphwerk.type.Morph</name>
      <description>A piece of a word. Only the morphs of a token's best reading are indexed. The inherited morphTag holds its tags, joined by full stops.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme</supertypeName>
      <features>
        <featureDescription>
          <name>lexicalForm</name>
          <description>The form before spelling changes: happy for happi.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>prefix, root, derivational, inflectional, suffix, clitic, linking, pattern or vocalism.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>furtherSpans</name>
          <description>The spans after the first, for a morph in several pieces such as a Semitic root.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>uima.tcas.Annotation</elementType>
        </featureDescription>
        <featureDescription>
          <name>formSpans</name>
          <description>Set only if the text does not spell the token's form, as for dem in zum. The morph then covers the whole token, and these are the begin and end of each of its spans in the form.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.morphwerk.type.Reading</name>
      <description>One analysis of a token.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The token that is analysed.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemma</name>
          <description>The dictionary form, if the model knows one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>pos</name>
          <description>The part of speech, if the model knows one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>features</name>
          <description>The features as in CoNLL-U: Case=Nom|Number=Plur.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>morphs</name>
          <description>The morphs, from left to right.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.morphwerk.type.Morph</elementType>
        </featureDescription>
        <featureDescription>
          <name>notation</name>
          <description>The reading in the model's own notation.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>Higher is better among one token's readings from one model.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>0 for the best reading, then 1, 2 and so on.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>guessed</name>
          <description>Whether the model did not know the word and guessed.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The name or file name of the model that gave the reading.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tree</name>
          <description>How the morphs are grouped, if the model has a word grammar.</description>
          <rangeTypeName>org.morphwerk.type.WordNode</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>filled</name>
          <description>The annotations of DKPro's types that were made from this reading. They are replaced if another becomes the best.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>uima.tcas.Annotation</elementType>
        </featureDescription>
        <featureDescription>
          <name>filledCoarseValue</name>
          <description>Whether the coarseValue of a tagger's POS was taken from this reading.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.morphwerk.type.Phrase</name>
      <description>A constituent that a phrase pattern matched.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</supertypeName>
      <features>
        <featureDescription>
          <name>head</name>
          <description>The token or phrase that is the head.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>features</name>
          <description>The phrase-wide features, as in CoNLL-U.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>pattern</name>
          <description>The name of the pattern.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.morphwerk.type.Term</name>
      <description>A glossary term in a text, in any inflection.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>entry</name>
          <description>The term as the glossary has it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>translations</name>
          <description>The glossary's translations of it.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>cautious</name>
          <description>Whether the match rests on spelling, and not on a model's analysis.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.morphwerk.type.WordNode</name>
      <description>A node in the tree of a reading. It is not indexed.</description>
      <supertypeName>uima.cas.AnnotationBase</supertypeName>
      <features>
        <featureDescription>
          <name>category</name>
          <description>The word grammar's name for the node.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>features</name>
          <description>Those of a morph, or those that a rule gives the node anew, as in CoNLL-U.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>children</name>
          <description>The nodes below it, from left to right; not set for a morph.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.morphwerk.type.WordNode</elementType>
        </featureDescription>
        <featureDescription>
          <name>morph</name>
          <description>The morph, if the node is one.</description>
          <rangeTypeName>org.morphwerk.type.Morph</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.morphwerk.type.TreebankSentence</name>
      <description>A sentence as its treebank has it, with all that DKPro has no type for, such as comments, empty nodes and the MISC column.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>lines</name>
          <description>Its lines of CoNLL-U, from its comments to the blank line after it.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.morphwerk.type.TagChoice</name>
      <description>What a tagger chose for a token, beyond its POS, Lemma and MorphologicalFeatures.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The token.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>How likely it is that the chosen tags and lemma are all right, from 0 to 1.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>pos</name>
          <description>The universal part of speech.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>xpos</name>
          <description>The treebank's own tag, also where the token had a POS before.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
