/** YAML files read as trees that know their lines, so that every fault has a place. */
@NullMarked
package org.morphwerk.support.yaml;

import org.jspecify.annotations.NullMarked;
