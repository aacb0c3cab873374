/** The command line: a class a command. Exit status 0 is done, 1 a failed check, 2 bad input. */
@NullMarked
package org.morphwerk.cli.internal;

import org.jspecify.annotations.NullMarked;
