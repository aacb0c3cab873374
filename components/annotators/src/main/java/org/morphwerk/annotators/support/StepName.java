package org.morphwerk.annotators.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the one step that an annotator runs. A pipeline file that names the class gets that step.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface StepName {
  /** Returns the name of the step. */
  String value();
}
