package org.aleator.em.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.em.BradleyTerryFitter;
import org.aleator.api.em.EmFit;
import org.aleator.api.em.EmFitter;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.EmSettings;
import org.aleator.api.function.Point;
import org.aleator.em.mixture.BlockedData;
import org.osgi.service.component.annotations.Component;

/** Fits {@link BradleyTerry} strengths, if Ford's condition says that they are finite. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "mm",
    summary = "Maximises a minoriser that separates the players",
    literature = "Hunter (2004)")
public final class BradleyTerryMm implements BradleyTerryFitter {
  @Override
  public Fit fit(Problem problem, EmSettings settings, Run run) {
    BradleyTerry model =
        new BradleyTerry(
            problem.players(),
            BlockedData.of(
                Arrays.stream(problem.winners()).asDoubleStream().toArray(),
                Arrays.stream(problem.losers()).asDoubleStream().toArray(),
                problem.counts()));
    String reference = problem.players().get(0);
    Optional<String> obstacle = model.obstacle();
    if (obstacle.isPresent()) {
      return new Fit(Point.of(List.of()), reference, EmFit.undefined(obstacle.get()));
    }
    EmMethod method = settings.method().orElseGet(() -> run.use(EmMethod.class, "mm"));
    EmFit fit = run.use(EmFitter.class).fit(model, settings.withMethod(method), run);
    double[] p = BradleyTerry.strengths(fit.estimate().values());
    double total = Arrays.stream(p).sum();
    return new Fit(
        Point.of(problem.players(), Arrays.stream(p).map(v -> v / total).toArray()),
        reference,
        fit);
  }
}
