/** Distribution families, truncation, mixtures and estimators. */
@NullMarked
package org.sortes.distributions;

import org.jspecify.annotations.NullMarked;
