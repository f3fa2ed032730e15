package org.aleator.kernels;

/** The loops behind {@link RandomBits}, for multiples of 8. */
interface RandomLoops {
  /** Subtracting this from 1 + k / 2^52 leaves (k + 1/2) / 2^52 exactly. */
  double ALMOST_ONE = 1 - 0x1p-53;

  long LOW_HALF = 0xffffffffL;

  // Sn multiplies v^n in sin(pi v / 2) and Cn in cos(pi v / 2), for |v| <= 1/2, with errors under
  // 1e-16. They are mpmath's chebyfit in v^2.
  double S1 = 1.5707963267948966;
  double S3 = -0.6459640975062443;
  double S5 = 0.07969262624604301;
  double S7 = -0.004681754132340976;
  double S9 = 0.0001604411507421909;
  double S11 = -3.59864335298231e-06;
  double S13 = 5.633933781537854e-08;
  double C2 = -1.2337005501361513;
  double C4 = 0.25366950789986475;
  double C6 = -0.02086348073494657;
  double C8 = 0.000919259950041661;
  double C10 = -2.520013526428479e-05;
  double C12 = 4.6552961874867623e-07;

  void xoshiro(long[] state, long[] out);

  void uniforms(long[] bits, int from, double[] out, int to, int count);

  boolean bounded(long[] bits, int from, int[] out, int to, int count, int bound, long uneven);

  /** Replaces s at one place and v at the other by sqrt s times cos and sin of 2 pi (v - 1/2). */
  void rotate(double[] x, int radii, int angles, int count);
}
