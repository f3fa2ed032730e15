package org.aleator.conformance.rng;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * What any generator must do, the poor classical ones included: {@code rng:test} is the judge of
 * quality. Each statistical bound is 6 standard errors, a false alarm in 500 million.
 */
@Component
@Algorithm(name = "rng", summary = "Range, moments, repeatability and distinct streams")
public final class GeneratorChecks implements Conformance<Generator> {
  private static final int N = 40_000;

  @Override
  public Class<Generator> kind() {
    return Generator.class;
  }

  @Override
  public void check(Generator generator, Checks checks) {
    checks.known(
        "uniforms fill (0, 1) evenly",
        run -> {
          double[] u = uniforms(generator.stream(run.seed()));
          Checks.require(
              Arrays.stream(u).allMatch(x -> x > 0 && x < 1), "a uniform is outside (0, 1)");
          for (double cut : new double[] {0.01, 0.25, 0.5, 0.75, 0.99}) {
            Checks.near(
                "the share under " + cut,
                Arrays.stream(u).filter(x -> x < cut).count() / (double) N,
                cut,
                6 * Math.sqrt(cut * (1 - cut) / N));
          }
        });
    checks.known(
        "normals have mean 0 and variance 1",
        run -> {
          double[] z = new double[N];
          generator.stream(run.seed()).normals(z, N);
          Checks.near("the mean", Moments.of(z, N).mean(), 0, 6 / Math.sqrt(N));
          Checks.near("the variance", Moments.of(z, N).variance(), 1, 6 * Math.sqrt(2.0 / N));
        });
    checks.known(
        "bounded integers are even",
        run -> {
          int[] k = new int[N];
          generator.stream(run.seed()).indices(k, N, 3);
          for (int face = 0; face < 3; face++) {
            int wanted = face;
            Checks.near(
                "the share of " + face,
                Arrays.stream(k).filter(x -> x == wanted).count() / (double) N,
                1.0 / 3,
                6 * Math.sqrt(2.0 / 9 / N));
          }
        });
    checks.known(
        "seeds and paths give different streams",
        run -> {
          double[] first = uniforms(generator.stream(run.seed()));
          Checks.require(
              !Arrays.equals(first, uniforms(generator.stream(run.seed() + 2))),
              "two seeds give one stream");
          if (generator.splits()) {
            double[] left = uniforms(generator.stream(run.seed(), 0, 0));
            for (double[] other :
                List.of(
                    first,
                    uniforms(generator.stream(run.seed(), 0, 1)),
                    uniforms(generator.stream(run.seed(), 1, 0)))) {
              Checks.near(
                  "the correlation of two streams",
                  12 * Vectors.centredDot(left, 0.5, other, 0.5, N) / N,
                  0,
                  6 / Math.sqrt(N));
            }
          }
        });
    checks.known(
        "a saved stream resumes with the same bits",
        run -> {
          RandomStream stream = generator.stream(run.seed());
          stream.normal();
          RandomStream resumed = generator.restore(StreamState.parse(stream.save().toString()));
          Checks.require(
              stream.normal() == resumed.normal()
                  && Arrays.equals(uniforms(stream), uniforms(resumed)),
              "it goes on differently");
        });
    checks.deterministic("a seed fixes the stream", run -> uniforms(generator.stream(run.seed())));
    checks.refuses("a bound of 0", run -> generator.stream(run.seed()).index(0));
  }

  private static double[] uniforms(RandomStream stream) {
    double[] u = new double[N];
    stream.uniforms(u, N);
    return u;
  }
}
