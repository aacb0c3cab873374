/** The UIMA components, one for each engine. They follow DKPro's conventions. */
@NullMarked
package org.morphwerk.annotators;

import org.jspecify.annotations.NullMarked;
