/**
 * What a family states about itself, whether it is built in or a plugin: its names and parameters
 * in a {@link org.sortes.distributions.family.ParametricFamily}, and how to draw it as a {@link
 * org.sortes.distributions.family.Variable}. Sampling methods and estimators read these statements,
 * and know no family by name.
 *
 * @since 0.2.0
 */
@NullMarked
package org.sortes.distributions.family;

import org.jspecify.annotations.NullMarked;
