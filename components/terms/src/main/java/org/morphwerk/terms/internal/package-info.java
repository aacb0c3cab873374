/** The pipeline step that finds glossary terms. */
@NullMarked
package org.morphwerk.terms.internal;

import org.jspecify.annotations.NullMarked;
