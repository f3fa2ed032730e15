package org.aleator.em.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.Emission;

/** Laws on the symbols 0 to levels - 1. */
public record CategoricalComponents(int k, int levels) implements Components {
  /** One such law. */
  record Choice(double[] numbers) implements Emission {
    @Override
    public double[] mean() {
      return numbers;
    }

    @Override
    public boolean isValid() {
      return ProbabilityVectors.holds(numbers);
    }

    @Override
    public double[] logDensity(double[][] x) {
      double[] logs = Arrays.stream(numbers).map(Math::log).toArray();
      return Arrays.stream(x[0]).map(y -> logs[(int) y]).toArray();
    }

    @Override
    public double[] statistics(double[][] x, double[] weights) {
      double[] s = new double[1 + numbers.length];
      for (int i = 0; i < weights.length; i++) {
        s[0] += weights[i];
        s[1 + (int) x[0][i]] += weights[i];
      }
      return s;
    }

    @Override
    public double score(Emission taker, double[] s) {
      return ProbabilityVectors.score(Arrays.copyOfRange(s, 1, s.length), numbers);
    }

    @Override
    public Supplier<double[]> sampler(Run run) {
      return () -> new double[] {ProbabilityVectors.draw(numbers, run.stream())};
    }
  }

  @Override
  public List<String> names() {
    return IntStream.range(0, k * (levels - 1))
        .mapToObj(i -> "emission[" + (i / (levels - 1) + 1) + "," + (i % (levels - 1) + 1) + "]")
        .toList();
  }

  @Override
  public List<Emission> laws(double[] theta) {
    return IntStream.range(0, k)
        .<Emission>mapToObj(
            j -> new Choice(ProbabilityVectors.read(theta, j * (levels - 1), levels)))
        .toList();
  }

  @Override
  public double[] parameters(List<Emission> laws) {
    return laws.stream().flatMapToDouble(law -> ProbabilityVectors.shares(law.numbers())).toArray();
  }

  @Override
  public double[] maximize(List<Emission> old, double[][] s) {
    return IntStream.range(0, k)
        .boxed()
        .flatMapToDouble(
            j ->
                ProbabilityVectors.shares(
                    s[j][0] > 0 ? Arrays.copyOfRange(s[j], 1, levels + 1) : old.get(j).numbers()))
        .toArray();
  }

  @Override
  public double[] start(ComponentLaw.Sample x, Run run) {
    return IntStream.range(0, k)
        .boxed()
        .flatMapToDouble(
            j ->
                ProbabilityVectors.shares(
                    DoubleStream.generate(() -> 0.1 - Math.log(run.stream().uniform()))
                        .limit(levels)
                        .toArray()))
        .toArray();
  }
}
