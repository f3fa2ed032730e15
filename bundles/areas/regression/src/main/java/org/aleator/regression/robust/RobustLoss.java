package org.aleator.regression.robust;

/** What a robust fit minimises. */
public enum RobustLoss {
  HUBER,
  BISQUARE,
  LP,
  L1,
  MINIMAX,
  LEAST_MEDIAN,
  ONE_SIDED
}
