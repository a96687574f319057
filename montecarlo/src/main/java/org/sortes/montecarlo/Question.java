package org.sortes.montecarlo;

import java.util.List;

/**
 * What is to be estimated, besides the mean.
 *
 * @param confidence that of every interval
 * @param quantiles the probabilities whose quantiles are wanted
 * @param thresholds the values for which the probability of a greater result is wanted
 */
record Question(double confidence, List<Double> quantiles, List<Double> thresholds) {}
