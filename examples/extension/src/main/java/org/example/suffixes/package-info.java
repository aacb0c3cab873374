/** An extension of Morphwerk: a kind of model, a step, an output format and a metric. */
package org.example.suffixes;
