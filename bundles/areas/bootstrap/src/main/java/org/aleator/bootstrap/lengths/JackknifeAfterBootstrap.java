package org.aleator.bootstrap.lengths;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BlockLength;
import org.osgi.service.component.annotations.Component;

/**
 * Estimates the variance estimator's bias from two pilot lengths, and its variance by leaving out m
 * blocks at a time.
 */
@Component
@Algorithm(
    name = "jackknife-after-bootstrap",
    summary = "Nonparametric plug-in rule",
    advice = "Needs no spectrum; tends to be short under strong dependence",
    literature = "Lahiri, Furukawa and Lee (2007)")
public final class JackknifeAfterBootstrap implements BlockLength {
  @Override
  public double choose(double[] series, Run run) {
    double[] x = BlockMeans.standardised(series);
    int n = x.length;
    int pilot = (int) Math.round(Math.pow(n, 0.2));
    int m = (int) StrictMath.cbrt((double) n * pilot * pilot);
    BlockMeans means = new BlockMeans(x, pilot);
    run.checkpoint();
    int blocks = means.count();
    double whole = means.variance();
    double spread =
        IntStream.rangeClosed(0, blocks - m)
            .mapToDouble(from -> Math.pow(means.outside(from, from + m) - whole, 2))
            .average()
            .orElseThrow();
    double variance = spread * (blocks - m) / m * n / pilot;
    double bias = 2.0 * pilot * (whole - new BlockMeans(x, 2 * pilot).variance());
    return BlockMeans.bounded(StrictMath.cbrt(2 * bias * bias / variance * n), n);
  }
}
