package org.morphwerk.twolevel.internal.compiler;

/**
 * The options that say how conflicts between rules are resolved.
 *
 * @param resolveLeft whether a {@code <=} rule yields to one whose context lies within its own
 * @param resolveRight whether {@code =>} rules for the same pair pool their contexts
 */
public record ConflictResolution(boolean resolveLeft, boolean resolveRight) {
  /** As HFST has it. */
  public static final ConflictResolution USUAL = new ConflictResolution(false, true);
}
