/**
 * Compiles multi-tape models for root-and-pattern morphology, and analyses, generates and explains
 * with them.
 */
@NullMarked
package org.morphwerk.multitape.internal;

import org.jspecify.annotations.NullMarked;
