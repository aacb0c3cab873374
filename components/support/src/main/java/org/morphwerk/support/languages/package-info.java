/** Language tags, and the models and dictionaries that are installed for a language. */
@NullMarked
package org.morphwerk.support.languages;

import org.jspecify.annotations.NullMarked;
