package org.morphwerk.spark.internal;

import java.io.Serializable;

/**
 * A readable text, and its position when all texts are concatenated.
 *
 * @param start in UTF-16 units, as is the length
 */
record ScannedText(int number, TextFile file, long start, long length) implements Serializable {}
