/** Models for root-and-pattern morphology: the way from sources to readings and back. */
@NullMarked
package org.morphwerk.multitape.internal;

import org.jspecify.annotations.NullMarked;
