package org.morphwerk.pipelines.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.resource.metadata.ConfigurationParameterSettings;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.resource.metadata.OperationalProperties;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.steps.StepDescription;

/** An entry of a pipeline file: a step, or a UIMA component that works on the CAS. */
public sealed interface Component extends Serializable {
  String name();

  /** Returns where the file names it. */
  SourceLocation location();

  /**
   * Returns a copy with other locations of files, each made from its parameter's name and the old
   * one.
   */
  Component withLocations(BinaryOperator<String> replacement);

  /** A step, which needs no CAS. */
  record OfStep(StepDescription step, SourceLocation location) implements Component {
    @Override
    public String name() {
      return step.name();
    }

    public OfStep with(String parameter, List<String> values) {
      return new OfStep(step.with(parameter, values), location);
    }

    @Override
    public OfStep withLocations(BinaryOperator<String> replacement) {
      OfStep copy = this;
      for (String parameter : new TreeSet<>(step.parameters().keySet())) {
        if (StepDescription.isLocation(parameter)) {
          copy =
              copy.with(
                  parameter,
                  step.values(parameter).stream()
                      .map(one -> replacement.apply(parameter, one))
                      .toList());
        }
      }
      return copy;
    }
  }

  /** Any UIMA analysis component. */
  record OfEngine(String name, SourceLocation location, AnalysisEngineDescription description)
      implements Component {
    ConfigurationParameterSettings settings() {
      return description.getAnalysisEngineMetaData().getConfigurationParameterSettings();
    }

    @Override
    public OfEngine withLocations(BinaryOperator<String> replacement) {
      OfEngine copy = new OfEngine(name, location, (AnalysisEngineDescription) description.clone());
      for (NameValuePair setting : settings().getParameterSettings()) {
        String parameter = setting.getName();
        if (StepDescription.isLocation(parameter) && setting.getValue() instanceof String one) {
          copy.settings().setParameterValue(parameter, replacement.apply(parameter, one));
        } else if (StepDescription.isLocation(parameter)
            && setting.getValue() instanceof String[] several) {
          copy.settings()
              .setParameterValue(
                  parameter,
                  Arrays.stream(several)
                      .map(one -> replacement.apply(parameter, one))
                      .toArray(String[]::new));
        }
      }
      return copy;
    }

    /** Tells whether all that it declares to make are tokens and sentences. */
    public boolean isTokenizer() {
      Set<String> outputs =
          Arrays.stream(description.getAnalysisEngineMetaData().getCapabilities())
              .flatMap(capability -> Arrays.stream(capability.getOutputs()))
              .map(TypeOrFeature::getName)
              .collect(Collectors.toSet());
      return !outputs.isEmpty()
          && Set.of(Token.class.getName(), Sentence.class.getName()).containsAll(outputs);
    }

    /** A writer says that it must not be copied, and would take each batch for a document. */
    public boolean mayBeCopied() {
      OperationalProperties properties =
          description.getAnalysisEngineMetaData().getOperationalProperties();
      return properties == null || properties.isMultipleDeploymentAllowed();
    }
  }
}
