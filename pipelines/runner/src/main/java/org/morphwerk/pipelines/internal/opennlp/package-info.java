/**
 * OpenNLP's English models as components. DKPro's own wrappers bring a resolver that downloads
 * models at run time; these read theirs from the class path.
 */
@NullMarked
package org.morphwerk.pipelines.internal.opennlp;

import org.jspecify.annotations.NullMarked;
