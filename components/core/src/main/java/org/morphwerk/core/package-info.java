/**
 * The terms in which every engine answers. {@link org.morphwerk.core.Models} loads a model; it
 * gives {@link org.morphwerk.core.Reading}s, which are made of {@link org.morphwerk.core.Morph}s.
 */
@NullMarked
package org.morphwerk.core;

import org.jspecify.annotations.NullMarked;
