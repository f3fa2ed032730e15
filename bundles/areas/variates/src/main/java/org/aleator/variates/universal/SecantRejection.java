package org.aleator.variates.universal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.survey.UnivariateSurvey;
import org.osgi.service.component.annotations.Component;

/** The hull between two points is made of the neighbouring chords, extended. */
@Component
@Algorithm(
    name = "secant-rejection",
    summary = "A log-concave density, under a hull of extended chords",
    advice = "As adaptive-rejection, when there is no derivative",
    literature = "Gilks (1992)")
public final class SecantRejection implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return LogConcaveHull.sampler(
        new UnivariateSurvey(NumericalInversion.continuous(target, run), run),
        x -> 0,
        SecantRejection::chords);
  }

  private static List<LogConcaveHull.Piece> chords(
      List<LogConcaveHull.Node> nodes, Interval range) {
    int last = nodes.size() - 1;
    double[] slopes =
        IntStream.range(0, last)
            .mapToDouble(
                i ->
                    (nodes.get(i + 1).h() - nodes.get(i).h())
                        / (nodes.get(i + 1).x() - nodes.get(i).x()))
            .toArray();
    List<LogConcaveHull.Piece> pieces = new ArrayList<>();
    pieces.add(new LogConcaveHull.Piece(range.lower(), nodes.get(0).x(), nodes.get(0), slopes[0]));
    for (int i = 0; i < last; i++) {
      LogConcaveHull.Node left = nodes.get(i);
      LogConcaveHull.Node right = nodes.get(i + 1);
      double meeting =
          i == 0
              ? left.x()
              : i == last - 1
                  ? right.x()
                  : LogConcaveHull.crossing(left, slopes[i - 1], right, slopes[i + 1]);
      if (i > 0) {
        pieces.add(new LogConcaveHull.Piece(left.x(), meeting, left, slopes[i - 1]));
      }
      if (i < last - 1) {
        pieces.add(new LogConcaveHull.Piece(meeting, right.x(), right, slopes[i + 1]));
      }
    }
    pieces.add(
        new LogConcaveHull.Piece(
            nodes.get(last).x(), range.upper(), nodes.get(last), slopes[last - 1]));
    return pieces;
  }
}
