package org.aleator.api.bootstrap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * The bootstrap distribution of a statistic. Where that has several values, these are of the first,
 * and {@link #components} has each. Immutable.
 */
public final class Replicates implements Outcome {
  /** The share of undefined replicates past which the rest say too little about the statistic. */
  private static final double MOST_UNDEFINED = 0.5;

  private final BootstrapProblem problem;
  private final double estimate;
  private final ReplicateDistribution law;
  private final List<Replicates> parts;
  private final double[][] joint;
  private final Optional<Origin> origin;

  private Replicates(
      BootstrapProblem problem,
      double estimate,
      ReplicateDistribution law,
      List<Replicates> parts,
      double[][] joint,
      Optional<Origin> origin) {
    this.problem = problem;
    this.estimate = estimate;
    this.law = law;
    this.parts = parts;
    this.joint = joint;
    this.origin = origin;
  }

  /**
   * How replicates came about, for intervals that must resample again.
   *
   * @param scheme resamples any statistic in the same way, with no shift
   * @param block how many neighbouring rows depend on each other; 1 for independent rows
   * @param shift what was added to each value's replicates, to centre them; empty if nothing was
   * @param facts what the scheme chose, by name
   */
  public record Origin(
      BootstrapScheme scheme, int block, double[] shift, Map<String, Object> facts) {
    /** Of a scheme for independent rows. */
    public Origin(BootstrapScheme scheme) {
      this(scheme, 1, new double[0], Map.of());
    }

    private Origin component(int index) {
      return new Origin(
          scheme, block, shift.length == 0 ? shift : new double[] {shift[index]}, facts);
    }
  }

  /**
   * From the statistic's value on the data and on the resamples. Values that are not finite are
   * counted in a warning and left out. The caller gives the array up.
   */
  public static Replicates of(BootstrapProblem problem, double estimate, double[] values, Run run) {
    return new Replicates(
        problem,
        estimate,
        ReplicateDistribution.of(values, new double[0], run),
        List.of(),
        new double[0][],
        Optional.empty());
  }

  /**
   * The same for each value j of the statistic, whose replicate i is {@code values[j][i]}. The
   * weights are empty, or each replicate's exact probability.
   */
  public static Replicates of(
      BootstrapProblem problem,
      double[] estimates,
      double[][] values,
      double[] weights,
      Origin origin,
      Run run) {
    boolean several = values.length > 1;
    List<Replicates> parts = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      ReplicateDistribution law =
          ReplicateDistribution.of(several ? values[j].clone() : values[j], weights, run);
      parts.add(
          new Replicates(
              problem.with(problem.statistic().component(j)),
              estimates[j],
              law,
              List.of(),
              new double[0][],
              Optional.of(origin.component(j))));
    }
    return several
        ? new Replicates(
            problem,
            estimates[0],
            parts.get(0).law,
            List.copyOf(parts),
            values,
            Optional.of(origin))
        : parts.get(0);
  }

  /** The problem that was resampled. */
  public BootstrapProblem problem() {
    return problem;
  }

  /** How it was resampled, if the scheme has said. */
  public Optional<Origin> origin() {
    return origin;
  }

  /** The replicates of each of the statistic's values. */
  public List<Replicates> components() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /**
   * For a statistic of several values, value j on resample i as {@code [j][i]}; else empty. Only
   * read it.
   */
  public double[][] joint() {
    return joint;
  }

  /** The statistic of the data. */
  public double estimate() {
    return estimate;
  }

  /** The standard deviation of the replicates. */
  public double se() {
    return law.sd();
  }

  /** The mean of the replicates, less the estimate. */
  public double bias() {
    return law.mean() - estimate;
  }

  /** The finite replicates, in rising order. This is the object's own array: only read it. */
  public double[] sorted() {
    return law.sorted();
  }

  /** Whether these are all possible replicates, each with its own probability. */
  public boolean isExact() {
    return law.cumulative().length > 0;
  }

  /** How many replicates were not finite. */
  public int undefined() {
    return law.undefined();
  }

  /**
   * A quantile of the replicates, interpolated between neighbours (R's type 7) unless they are
   * exact.
   */
  public double quantile(double p) {
    return law.quantile(p);
  }

  /** The probability of a replicate at or under the value. */
  public double cdf(double value) {
    return law.cdf(value);
  }

  @Override
  public Verdict verdict() {
    if (!parts.isEmpty()) {
      return parts.stream()
          .map(Replicates::verdict)
          .filter(verdict -> !verdict.isOk())
          .findFirst()
          .orElse(Verdict.OK);
    }
    if (!Double.isFinite(estimate)) {
      return Verdict.undefined("The statistic is " + estimate + " on the data itself.");
    }
    if (sorted().length < 2 || undefined() > MOST_UNDEFINED * (undefined() + sorted().length)) {
      return Verdict.undefined(
          "The statistic is undefined on too many resamples for the rest to be trusted.");
    }
    return Verdict.OK;
  }
}
