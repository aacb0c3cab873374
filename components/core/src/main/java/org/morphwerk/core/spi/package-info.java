/**
 * The extension points. Name an implementation of {@link org.morphwerk.core.spi.ModelKind}, {@link
 * org.morphwerk.core.spi.StepFactory} or {@link org.morphwerk.core.spi.OutputFormat} in {@code
 * META-INF/services}, and the commands, annotators and experiments find it.
 */
@NullMarked
package org.morphwerk.core.spi;

import org.jspecify.annotations.NullMarked;
