package org.morphwerk.phrases.internal.written;

import java.util.List;

/** A word or a phrase as a level sees it: the words that it covers, and its options, best first. */
record ParseNode(int begin, int end, List<Alternative> options) {}
