/**
 * Builds the bundled English model from WordNet. Maven runs these classes and does not ship them.
 */
@NullMarked
package org.morphwerk.languages.en.internal;

import org.jspecify.annotations.NullMarked;
