package org.aleator.model.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.model.Language;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.testing.Testbed;

/** What the tests of programs share. */
final class Programs {
  private Programs() {}

  static <T> T with(String program, Map<String, ?> data, BiFunction<Model, Run, T> use) {
    return Testbed.run(
            run -> use.apply(run.use(Language.class).model(program, ModelData.of(data), run), run))
        .answer();
  }

  /** The log density, after its gradient has been found to agree with five-point differences. */
  static double checked(Model model, double[] x) {
    double[] gradient = new double[x.length];
    double value = model.logDensity().gradient(x, gradient);
    assertThat(model.logDensity().value(x)).isEqualTo(value);
    for (int i = 0; i < x.length; i++) {
      double slope = 0;
      for (int k : new int[] {-2, -1, 1, 2}) {
        double[] moved = x.clone();
        moved[i] += k * 1e-4;
        slope += model.logDensity().value(moved) * (Math.abs(k) == 1 ? 8 * k : -k / 2) / 12e-4;
      }
      assertThat(gradient[i])
          .as("the derivative by %s", model.coordinates().get(i))
          .isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope)) + 1e-10 * Math.abs(value)));
    }
    return value;
  }

  static double[] somewhere(Model model) {
    return IntStream.range(0, model.coordinates().size())
        .mapToDouble(i -> 0.8 * Math.sin(1.7 * i + 1))
        .toArray();
  }

  static Point report(Model model, double[] x, Run run) {
    double[] out = new double[model.quantities().size()];
    model.report(x, out, run);
    return Point.of(model.quantities(), out);
  }
}
