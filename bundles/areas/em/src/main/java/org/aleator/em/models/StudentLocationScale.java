package org.aleator.em.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.EmModel;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.em.mixture.BlockedData;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.apache.commons.numbers.gamma.LogBeta;
import org.osgi.service.component.annotations.Component;

/** Student's t as a normal whose precision in each row is missing. */
@Component
@Algorithm(
    name = "student-t",
    summary = "The location and scale of one column with heavy tails",
    advice = "For a centre that resists outliers",
    literature = "Lange, Little and Taylor (1989)")
public record StudentLocationScale(@Option(value = "The degrees of freedom", above = 0) double df)
    implements EmModel {
  /** The default. */
  public StudentLocationScale() {
    this(4);
  }

  @Override
  public LatentModel of(Table data, Run run) {
    if (data.columns().size() != 1) {
      throw new InputException("student-t takes one column. Name it with --columns.");
    }
    return new Sample(df, BlockedData.of(data.columns().get(0).numbers()));
  }

  @Override
  public Table sample(Run run) {
    return Table.of(
        Column.of("x", DoubleStream.generate(run.stream()::normal).limit(100).toArray()));
  }

  private record Sample(double df, BlockedData x) implements LatentModel {
    @Override
    public List<String> names() {
      return List.of("location", "scale");
    }

    @Override
    public double[] start(int attempt, Run run) {
      Moments moments = Moments.of(x.columns()[0], x.size());
      return new double[] {
        attempt == 0 ? moments.mean() : x.row(run.stream().index(x.size()))[0],
        Math.sqrt(moments.variance())
      };
    }

    @Override
    public boolean admits(double[] theta) {
      return theta[1] > 0;
    }

    @Override
    public Optional<double[]> contributions(double[] theta, Run run) {
      double constant = -LogBeta.value(df / 2, 0.5) - Math.log(theta[1] * Math.sqrt(df));
      return Optional.of(
          Arrays.stream(x.columns()[0])
              .map(
                  y ->
                      constant
                          - (df + 1) / 2 * Math.log1p(Math.pow((y - theta[0]) / theta[1], 2) / df))
              .toArray());
    }

    @Override
    public Expectation expect(double[] theta, Run run) {
      double[] y = x.columns()[0];
      double[] w =
          Arrays.stream(y)
              .map(v -> (df + 1) / (df + Math.pow((v - theta[0]) / theta[1], 2)))
              .toArray();
      double total = Vectors.sum(w, 0, w.length);
      double mean = Vectors.dot(w, y) / total;
      double squares =
          IntStream.range(0, y.length).mapToDouble(i -> w[i] * Math.pow(y[i] - mean, 2)).sum();
      return Expectation.of(
          Arrays.stream(contributions(theta, run).orElseThrow()).sum(),
          () -> new double[] {mean, Math.sqrt(squares / y.length)},
          t ->
              -y.length * Math.log(t[1])
                  - (squares + total * Math.pow(mean - t[0], 2)) / (2 * t[1] * t[1]));
    }

    @Override
    public Optional<LatentModel> resample(double[] theta, Run run) {
      return Optional.of(new Sample(df, x.resample(run.stream())));
    }
  }
}
