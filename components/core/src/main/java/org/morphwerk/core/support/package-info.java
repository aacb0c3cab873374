/**
 * The model file and the ways to find one. This package is for Morphwerk's own modules, and may
 * change in any release.
 */
@NullMarked
package org.morphwerk.core.support;

import org.jspecify.annotations.NullMarked;
