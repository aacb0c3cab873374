/** What the annotators share with the pipelines. It may change in any release. */
@NullMarked
package org.morphwerk.annotators.internal;

import org.jspecify.annotations.NullMarked;
