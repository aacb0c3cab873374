package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.support.Messages;
import org.morphwerk.support.features.UniversalPos;
import org.morphwerk.support.steps.StepOrder;
import org.morphwerk.support.text.Letters;
import org.morphwerk.type.Morph;
import org.morphwerk.type.Reading;

/**
 * Tells which layers a CAS has. Each step leaves a TagsetDescription for the layers that it gives,
 * which also shows a later annotator that the step has run, even if it found nothing.
 */
public final class CasLayers {
  private static final Map<Layer, Class<? extends Annotation>> TYPES =
      Map.of(
          Layer.TOKENS,
          Token.class,
          Layer.TAGS,
          POS.class,
          Layer.READINGS,
          Reading.class,
          Layer.SEGMENTATION,
          Morph.class,
          Layer.PHRASES,
          Constituent.class);

  private CasLayers() {}

  /**
   * Describes the tag sets of a step that is about to run, for the layers that have no description
   * yet.
   */
  public static void describe(JCas cas, Step step) {
    for (Layer layer : Layer.values()) {
      Class<? extends Annotation> type = TYPES.get(layer);
      // Another tool's tags or trees may follow any tag set.
      boolean foreign = (layer == Layer.TAGS || layer == Layer.PHRASES) && has(cas, layer);
      if (type != null
          && layer != Layer.TOKENS
          && step.gives().contains(layer)
          && !foreign
          && !isDescribed(cas, layer)) {
        List<TagDescription> tags = new ArrayList<>();
        for (String name : step.tagset(layer)) {
          tags.add(new TagDescription(cas));
          tags.get(tags.size() - 1).setName(name);
        }
        TagsetDescription description =
            new TagsetDescription(cas, 0, cas.getDocumentText().length());
        description.setLayer(type.getName());
        description.setName(step.tagset(layer).equals(UniversalPos.TAGS) ? "ud" : "morphwerk");
        description.setTags(FSCollectionFactory.createFSArray(cas, tags));
        description.setModelLanguage(cas.getDocumentLanguage());
        description.addToIndexes();
      }
    }
  }

  private static boolean isDescribed(JCas cas, Layer layer) {
    Class<? extends Annotation> type = TYPES.get(layer);
    return type != null
        && JCasUtil.select(cas, TagsetDescription.class).stream()
            .anyMatch(description -> type.getName().equals(description.getLayer()));
  }

  private static boolean has(JCas cas, Layer layer) {
    Class<? extends Annotation> type = TYPES.get(layer);
    return type == null || JCasUtil.exists(cas, type) || isDescribed(cas, layer);
  }

  /** Refuses a step that cannot work after the components which have run on a CAS. */
  public static void checkOrder(JCas cas, String name, Step step) {
    if (!Letters.any(cas.getDocumentText())) {
      return;
    }
    if (step.needs().contains(Layer.TOKENS)
        && !has(cas, Layer.TOKENS)
        && (JCasUtil.exists(cas, Sentence.class) || JCasUtil.exists(cas, Div.class))) {
      // A segmenter may have found no token in its zones, or a filter may have removed them all.
      Messages.log(SourceLocation.NOWHERE.warning(StepOrder.missing(name, Layer.TOKENS)));
      return;
    }
    for (Layer layer : Layer.values()) {
      if (step.needs().contains(layer)
          && !has(cas, layer)
          && !(layer == Layer.TAGS && has(cas, Layer.READINGS))) {
        throw SourceLocation.NOWHERE.error(StepOrder.missing(name, layer));
      }
      // A pipeline that runs again on its own output has both descriptions.
      if (step.precedes().contains(layer)
          && isDescribed(cas, layer)
          && !step.gives().stream().allMatch(own -> own == Layer.TAGS || isDescribed(cas, own))) {
        throw SourceLocation.NOWHERE.error(StepOrder.tooLate(name, StepOrder.giver(layer)));
      }
    }
  }
}
