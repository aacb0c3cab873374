package org.morphwerk.twolevel.internal.compiler;

/**
 * What is done about rules that conflict.
 *
 * @param resolveLeft whether a {@code <=} rule yields to one whose context lies within its own
 * @param resolveRight whether {@code =>} rules for the same pair pool their contexts
 */
public record ConflictResolution(boolean resolveLeft, boolean resolveRight) {
  /** As HFST has it. */
  public static final ConflictResolution USUAL = new ConflictResolution(false, true);
}
