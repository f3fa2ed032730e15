package org.aleator.mcmc.predictive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.mcmc.Calibration;
import org.aleator.api.mcmc.Calibrator;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.model.Language;
import org.aleator.api.model.Model;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.diagnostics.MixingDiagnostics;
import org.aleator.numerical.special.IncompleteGamma;
import org.osgi.service.component.annotations.Component;

/**
 * Simulation-based calibration. If the truth is drawn from the prior and the data from the model,
 * the truth is one more draw from the posterior, so its rank among the others is uniform. The log
 * density is ranked too, since the parameters alone would pass a sampler that ignored the data.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "ranks",
    summary = "Tests that each true value ranks uniformly among its posterior draws",
    literature = "Talts, Betancourt, Simpson, Vehtari and Gelman (2018); Modrák and others (2023)")
public final class RankCalibration implements Calibrator {
  private static final int RANKED = 99;
  private static final int PRIOR_CHAINS = 4;
  private static final int PRIOR_THIN = 20;
  private static final int FEWEST_PRIOR_DRAWS = 100;
  private static final double FALSE_ALARMS = 0.01;

  @Override
  public Calibration calibrate(Problem problem, Run run) {
    Language language = run.use(Language.class);
    Model model = language.model(problem.source(), problem.data(), run);
    if (model.parameterCount() == 0) {
      throw new InputException("The program has no parameters to calibrate.");
    }
    Model source =
        problem
            .simulator()
            .map(text -> language.model(text, problem.data(), run))
            .orElseGet(() -> PriorDraws.prior(model, problem.data(), List.of(), run));
    SimulatedData simulated =
        new SimulatedData(problem.data(), source.quantities(), problem.simulator().isPresent());
    Posterior prior = prior(source, problem.replicates(), run);
    ParameterDraws truths = new ParameterDraws(model, prior.draws());
    List<double[]> fits = new ArrayList<>();
    Run.Block<double[]> fit =
        (index, own) -> {
          int chain = (int) (index % PRIOR_CHAINS);
          int draw = (int) (index / PRIOR_CHAINS);
          Model fitted =
              own.use(Language.class)
                  .model(problem.source(), simulated.at(prior.draws(), chain, draw), own);
          return ranks(
              problem,
              fitted,
              truths.at(chain, draw),
              new ParameterDraws(fitted, prior.draws()).coordinates(chain, draw, own),
              own);
        };
    run.replicate(
        problem.replicates(),
        (index, own) -> {
          try {
            return fit.run(index, own);
          } catch (InputException unfit) {
            return new double[0];
          }
        },
        fits::add);
    int first =
        IntStream.range(0, fits.size()).filter(i -> fits.get(i).length == 0).findFirst().orElse(-1);
    fits.removeIf(ranks -> ranks.length == 0);
    if (first >= 0) {
      String report =
          (problem.replicates() - fits.size())
              + " of "
              + problem.replicates()
              + " simulated data sets could not be fitted. "
              + reason(fit, first, run);
      if (2 * fits.size() < problem.replicates()) {
        throw new InputException(report);
      }
      run.warn(report + " Leaving them out can make the ranks of the others uneven.");
    }
    List<String> names = new ArrayList<>(model.quantities().subList(0, model.parameterCount()));
    names.add("lp__");
    return judged(names, fits, problem.replicates(), run);
  }

  /** Draws that are thinned until they are as good as independent, or else a warning. */
  private static Posterior prior(Model source, int replicates, Run run) {
    int each = Math.max(FEWEST_PRIOR_DRAWS, (replicates + PRIOR_CHAINS - 1) / PRIOR_CHAINS);
    Kernel careful = PriorDraws.kernel(run);
    SamplingProblem problem =
        new SamplingProblem(
            source,
            careful,
            PRIOR_CHAINS,
            1000,
            each,
            PRIOR_THIN,
            Optional.empty(),
            Optional.empty());
    Posterior prior = run.nested(own -> PriorDraws.of(problem, own), warning -> {});
    run.checkpoint();
    if (!prior.verdict().isOk()) {
      throw new InputException(
          prior.verdict().reason() + " Or simulate from another program, with --simulator.");
    }
    if (prior.divergences().orElse(0L) > 0
        || source.quantities().subList(0, source.parameterCount()).stream()
            .map(prior.parameters()::get)
            .anyMatch(
                row ->
                    row != null
                        && Objects.requireNonNullElse(row.essBulk(), Double.NaN)
                            < prior.iterations() / 3.0)) {
      run.warn(
          "The prior was itself hard to sample, so the true values may not follow it. Draw them exactly, with _rng functions in a --simulator.");
    }
    return prior;
  }

  /** A block's result is only numbers, so a failure is met again to learn its reason. */
  private static String reason(Run.Block<double[]> fit, int index, Run run) {
    try {
      run.nested(own -> fit.run(index, own), warning -> {});
      return "No starting point was found for the first.";
    } catch (InputException e) {
      return "The first failed thus: " + e.getMessage();
    }
  }

  /**
   * The rank of each parameter and of the log density, then the effective sample size of each, and
   * then 1 if the fit had a divergence.
   */
  private static double[] ranks(
      Problem problem, Model model, double[] truth, double[] coordinates, Run run) {
    Posterior fit =
        run.nested(
            own ->
                own.use(Sampler.class)
                    .sample(
                        new SamplingProblem(
                            model, problem.kernel(), 1, problem.warmup(), problem.draws()),
                        own),
            warning -> {});
    run.checkpoint();
    int n = truth.length + 1;
    double[] result = new double[2 * n + 1];
    for (int j = 0; j < n; j++) {
      double[] draws = fit.draws().pooled(j < truth.length ? model.quantities().get(j) : "lp__");
      double value = j < truth.length ? truth[j] : model.logDensity().value(coordinates);
      int ties = 0;
      for (int k = 0; k < RANKED; k++) {
        double draw = draws[(int) ((k + 1L) * draws.length / RANKED) - 1];
        // An element that a constraint fixes differs from draw to draw by rounding alone.
        boolean tied = Math.abs(draw - value) <= 8 * Math.ulp(value);
        ties += tied ? 1 : 0;
        result[j] += !tied && draw < value ? 1 : 0;
      }
      result[j] += run.stream().index(ties + 1);
      double ess = MixingDiagnostics.effectiveSize(MixingDiagnostics.split(new double[][] {draws}));
      result[n + j] = ties == RANKED ? draws.length : Double.isNaN(ess) ? 1 : ess;
    }
    result[2 * n] = fit.divergences().orElse(0L) > 0 ? 1 : 0;
    return result;
  }

  private static Calibration judged(List<String> names, List<double[]> fits, int planned, Run run) {
    int n = names.size();
    Map<String, Calibration.Uniformity> tests = new LinkedHashMap<>();
    List<Column> ranks = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      int place = j;
      double[] own = fits.stream().mapToDouble(fit -> fit[place]).toArray();
      ranks.add(Column.of(names.get(j), own));
      tests.put(
          names.get(j),
          uniformity(
              own,
              Order.quantile(
                  fits.stream().mapToDouble(fit -> fit[n + place]).sorted().toArray(), 0.5)));
    }
    List<String> faults = new ArrayList<>();
    tests.entrySet().stream()
        .filter(test -> test.getValue().pValue() < FALSE_ALARMS / n)
        .sorted(Comparator.comparingDouble(test -> test.getValue().pValue()))
        .limit(5)
        .forEach(test -> faults.add(test.getKey() + " (" + fault(test.getValue()) + ")"));
    if (!faults.isEmpty()) {
      run.warn(
          "The ranks are not uniform for "
              + String.join(", ", faults)
              + ". Either the sampler does not find the posterior, or the model block and the simulation disagree.");
    }
    double least =
        tests.values().stream().mapToDouble(Calibration.Uniformity::ess).min().orElseThrow();
    if (least < RANKED) {
      run.warn(
          "A typical fit has only "
              + Math.round(least)
              + " effective draws of some quantity, and fewer than "
              + RANKED
              + " look overconfident even when they are right. Ask for more --draws.");
    }
    return new Calibration(
        Collections.unmodifiableMap(tests),
        faults.isEmpty(),
        fits.size(),
        planned - fits.size(),
        (int) fits.stream().filter(fit -> fit[2 * n] > 0).count(),
        Table.of(ranks));
  }

  private static String fault(Calibration.Uniformity test) {
    if (Math.abs(test.bias()) > Math.abs(test.overconfidence())) {
      return test.bias() > 0 ? "its draws are too high" : "its draws are too low";
    }
    return test.overconfidence() > 0 ? "its draws are too narrow" : "its draws are too wide";
  }

  /** Neyman's smooth test, on the first four polynomials that are orthonormal over the ranks. */
  static Calibration.Uniformity uniformity(double[] ranks, double ess) {
    double size = RANKED + 1;
    double[] components = new double[4];
    for (double rank : ranks) {
      double before = 0;
      double now = 1;
      double link = 0;
      for (int k = 1; k <= components.length; k++) {
        double next = k * Math.sqrt((size * size - k * k) / (4.0 * k * k - 1)) / 2;
        double value = ((rank - RANKED / 2.0) * now - link * before) / next;
        before = now;
        now = value;
        link = next;
        components[k - 1] += value / Math.sqrt(ranks.length);
      }
    }
    return new Calibration.Uniformity(
        -components[0],
        components[1],
        ess,
        IncompleteGamma.upper(2, Vectors.dot(components, components) / 2));
  }
}
