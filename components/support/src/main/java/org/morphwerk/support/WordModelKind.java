package org.morphwerk.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.support.BinaryModelKind;

/** The base of the kinds whose models analyse, generate and explain words. */
public abstract class WordModelKind implements BinaryModelKind {
  private final String name;
  private final int precedence;
  private final List<Class<?>> roles;

  protected WordModelKind(String name, int precedence, Class<?>... moreRoles) {
    this.name = name;
    this.precedence = precedence;
    List<Class<?>> all = new ArrayList<>(List.of(Analyzer.class, Generator.class, Explainer.class));
    Collections.addAll(all, moreRoles);
    roles = List.copyOf(all);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int precedence() {
    return precedence;
  }

  @Override
  public final List<Class<?>> roles() {
    return roles;
  }
}
