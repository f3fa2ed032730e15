package org.aleator.montecarlo.answers;

import java.util.Optional;
import org.aleator.api.montecarlo.BayesFactor;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/** The answer of {@code montecarlo:evidence}, whose subject is the logarithm of the evidence. */
public record EvidenceReport(
    @Inline MeanEstimate subject,
    Optional<Double> evidence,
    Optional<BayesFactor> bayesFactor,
    @Unlisted double level)
    implements Outcome, Presentation<MeanEstimate>, Tabulated {
  /** Of a log evidence, and perhaps that of another model followed by its standard error. */
  public static EvidenceReport of(MeanEstimate found, Optional<double[]> other, double level) {
    Optional<Double> log = Optional.ofNullable(found.estimate());
    return new EvidenceReport(
        found,
        log.map(Math::exp).filter(value -> value > 0),
        log.flatMap(
            own ->
                other.map(
                    its -> BayesFactor.of(own, MeanViews.number(found.se()), its[0], its[1]))),
        level);
  }

  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    Tables tables = new MeanReport<>(subject, "log_evidence", subject, level).tables();
    return bayesFactor
        .map(
            factor ->
                tables
                    .summary("bayes_factor", factor.value())
                    .summary("log_bayes_factor", factor.log())
                    .summary("log_bayes_factor_se", factor.logSe()))
        .orElse(tables);
  }
}
