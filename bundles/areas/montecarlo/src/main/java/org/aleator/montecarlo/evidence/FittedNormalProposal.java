package org.aleator.montecarlo.evidence;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.result.Verdict;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.aleator.montecarlo.models.Batch;

/**
 * Posterior draws, and a normal law that is fitted to other draws than these, so that the two are
 * independent.
 *
 * @param target the density
 * @param draws the later half of each chain
 * @param mean the normal law's mean
 * @param factor the factor of its covariance
 * @param verdict whether the chains converged
 */
record FittedNormalProposal(
    TargetDensity target, double[][] draws, double[] mean, Cholesky factor, Verdict verdict) {
  private static final int CHAINS = 4;
  private static final int WARMUP = 500;

  /** Keeps n draws. They are of the coordinates, in which the density is given. */
  static FittedNormalProposal of(TargetDensity target, int n, Run run) {
    int half = Math.max(50, n / CHAINS);
    List<String> names = target.coordinates();
    Posterior posterior =
        run.use(Sampler.class)
            .sample(
                new SamplingProblem(
                    TargetDensity.of(names, target.logDensity()),
                    run.use(Kernel.class),
                    CHAINS,
                    WARMUP,
                    2 * half),
                run);
    run.checkpoint();
    IntFunction<double[][]> from =
        first ->
            names.stream()
                .map(
                    name ->
                        Arrays.stream(posterior.draws().chains(name))
                            .flatMapToDouble(chain -> Arrays.stream(chain, first, first + half))
                            .toArray())
                .toArray(double[][]::new);
    double[][] early = from.apply(0);
    double[][] late = from.apply(half);
    int count = CHAINS * half;
    double[] mean = Arrays.stream(early).mapToDouble(x -> Moments.mean(x, count)).toArray();
    Cholesky factor =
        run.use(CholeskyMethod.class)
            .factor(
                Matrix.tabulate(
                    mean.length,
                    mean.length,
                    (a, b) ->
                        Vectors.centredDot(early[a], mean[a], early[b], mean[b], count)
                            / (count - 1)),
                run);
    if (!factor.verdict().isOk()) {
      throw new InputException(
          "The posterior draws do not vary in every direction, so no normal law fits them. Check the model with mcmc:sample.");
    }
    return new FittedNormalProposal(
        target,
        IntStream.range(0, count)
            .mapToObj(i -> Arrays.stream(late).mapToDouble(x -> x[i]).toArray())
            .toArray(double[][]::new),
        mean,
        factor,
        posterior.verdict());
  }

  /** Outside the support, where the target may say NaN, this is minus infinity. */
  static double logDensity(TargetDensity target, double[] x) {
    double log = target.logDensity().value(x);
    return Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log;
  }

  /** A function of each of n new points, computed in blocks. */
  static double[] simulate(int n, ToDoubleFunction<RandomStream> function, Run run) {
    DoubleBuffer all = DoubleBuffer.allocate(n);
    run.replicate(
        (n - 1) / Batch.SIZE + 1,
        (block, own) ->
            LongStream.range(block * Batch.SIZE, Math.min(n, (block + 1) * Batch.SIZE))
                .mapToDouble(
                    i -> {
                      own.checkpoint();
                      return function.applyAsDouble(own.stream());
                    })
                .toArray(),
        all::put);
    return all.array();
  }

  static Proposal prior(TargetDensity target) {
    return target
        .prior()
        .orElseThrow(
            () ->
                new InputException(
                    "This method needs a prior apart from the likelihood: give --prior and --loglik."));
  }

  /** A draw of the normal law, with its distance from the mean multiplied. */
  double[] draw(RandomStream stream, double scale) {
    double[] z = new double[mean.length];
    double[] x = new double[mean.length];
    stream.normals(z, z.length);
    factor.lower().apply(z, x);
    Arrays.setAll(x, j -> mean[j] + scale * x[j]);
    return x;
  }

  /** The squared distance of Mahalanobis. */
  double distance(double[] x) {
    double[] z =
        factor.whiten(IntStream.range(0, x.length).mapToDouble(j -> x[j] - mean[j]).toArray());
    return Vectors.dot(z, z);
  }

  /** The logarithm of the target's density over the normal one. */
  double logRatio(double[] x) {
    return logDensity(target, x)
        + (distance(x) + factor.logDeterminant() + mean.length * Math.log(2 * Math.PI)) / 2;
  }
}
