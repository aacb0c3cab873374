/** The pair of languages of a translation. */
package org.morphwerk.terms.internal.language;
