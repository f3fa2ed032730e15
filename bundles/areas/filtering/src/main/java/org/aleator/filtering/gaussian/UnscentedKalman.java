package org.aleator.filtering.gaussian;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.NormalLaw;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.numerical.SmallCholesky;
import org.osgi.service.component.annotations.Component;

/**
 * Passes 2n + 1 sigma points through the model. With kappa = max(3 - n, 0), no weight is negative.
 */
@Component
@Algorithm(
    name = "unscented",
    summary = "A Gaussian filter on sigma points",
    advice = "For normal noise and more curvature than extended bears; approximate",
    literature = "Julier and Uhlmann (1997)")
public final class UnscentedKalman implements StateFilter {
  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new SigmaPoints(model, run);
  }

  /**
   * The image's mean and noise, and the weighted deviations of the points and of their images, a
   * column for each.
   */
  private record Image(double[] mean, double[] noise, double[] points, double[] images) {
    double[] covariance() {
      return SmallMatrices.add(SmallMatrices.square(images, mean.length), 1, noise);
    }
  }

  private static final class SigmaPoints extends GaussianRecursion {
    SigmaPoints(StateSpaceModel model, Run run) {
      super("unscented", false, model, run);
    }

    private Image image(Step step, NormalLaw law, int m) {
      int count = 2 * n + 1;
      double reach = Math.max(3, n);
      double[] root = SmallCholesky.root(spread, n);
      Image image =
          new Image(new double[m], new double[m * m], new double[n * count], new double[m * count]);
      double[][] values = new double[count][m];
      double[] weights = new double[count];
      double[] noise = new double[m * m];
      for (int i = 0; i < count; i++) {
        weights[i] = i == 2 * n ? 1 - n / reach : 0.5 / reach;
        double[] point = mean.clone();
        for (int j = 0; j < n && i < 2 * n; j++) {
          double shift = (i < n ? 1 : -1) * Math.sqrt(reach) * root[j * n + i % n];
          point[j] += shift;
          image.points()[j * count + i] = Math.sqrt(weights[i]) * shift;
        }
        law.mean(step, point, values[i]);
        law.root(step, point, noise);
        SmallMatrices.add(image.mean(), weights[i], values[i]);
        SmallMatrices.add(image.noise(), weights[i], SmallMatrices.square(noise, m));
      }
      Arrays.setAll(
          image.images(),
          k ->
              Math.sqrt(weights[k % count])
                  * (values[k % count][k / count] - image.mean()[k / count]));
      return image;
    }

    @Override
    void predict(Step step) {
      Image image = image(step, transition.law, n);
      mean = image.mean();
      spread = image.covariance();
    }

    @Override
    double[][] observed(Step step) {
      Image image = image(step, observation.law, observation.size);
      return new double[][] {image.mean(), image.covariance()};
    }

    @Override
    double update(Step step, double[] y, int[] present) {
      int m = present.length;
      int count = 2 * n + 1;
      Image image = image(step, observation.law, y.length);
      double[] images = SmallMatrices.rows(image.images(), present, count);
      double[] noise =
          SmallMatrices.rows(
              SmallMatrices.transpose(SmallMatrices.rows(image.noise(), present, y.length), m),
              present,
              m);
      double[] root =
          SmallCholesky.root(SmallMatrices.add(SmallMatrices.square(images, m), 1, noise), m);
      double[] half =
          SmallCholesky.forward(
              root,
              SmallMatrices.times(images, SmallMatrices.transpose(image.points(), n), m, n),
              m);
      double[] k = SmallMatrices.transpose(SmallCholesky.backward(root, half, m), m);
      double[] after =
          SmallMatrices.add(
              SmallMatrices.square(
                  SmallMatrices.add(image.points(), -1, SmallMatrices.times(k, images, n, count)),
                  n),
              1,
              SmallMatrices.sandwich(k, noise, n));
      noteCancellation(after);
      return correct(
          step,
          SmallMatrices.rows(SmallMatrices.add(y.clone(), -1, image.mean()), present, 1),
          new Gain(root, m, SmallMatrices.transpose(half, m), after));
    }
  }
}
