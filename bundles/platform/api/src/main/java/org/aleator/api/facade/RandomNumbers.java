package org.aleator.api.facade;

import java.util.List;
import org.aleator.api.Arguments;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;

/** Random numbers and quasi-random points, as the {@code rng} commands give them. */
public final class RandomNumbers extends Request<RandomNumbers> {
  RandomNumbers(Call call) {
    super(call, RandomNumbers::new);
  }

  /**
   * A stream for one thread, which is also a {@link java.util.random.RandomGenerator}. A plugin's
   * stream serves only while that version of the plugin is installed.
   */
  public RandomStream stream() {
    List<Object> method = call.arguments().get("method");
    Arguments options = call.arguments().without("method");
    return call.run(
        run ->
            (method.isEmpty()
                    ? run.use(Generator.class, options)
                    : run.use(Generator.class, method.get(0).toString(), options))
                .stream(run.seed()));
  }

  /** Uniform values strictly between 0 and 1. */
  public double[] uniforms(int n) {
    return call.with("n", n).result("rng:draw").fields().numbers("values");
  }

  /** Quasi-random points in the unit cube, a row for each; by default scrambled Sobol points. */
  public Matrix points(int n, int dimension) {
    return FieldValues.matrix(
        call.with("n", n).with("dimension", dimension).result("rng:points"), "values");
  }
}
