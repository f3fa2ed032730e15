/**
 * What a fit predicts: replicated data, leave-one-out accuracy, and calibration on simulated data.
 */
@NullMarked
package org.aleator.mcmc.predictive;

import org.jspecify.annotations.NullMarked;
