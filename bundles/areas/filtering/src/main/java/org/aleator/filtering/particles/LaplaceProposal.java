package org.aleator.filtering.particles;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.filtering.Conditional;
import org.aleator.api.filtering.NormalLaw;
import org.aleator.api.filtering.ParticleProposal;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.RandomStream;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.numerical.SmallCholesky;
import org.osgi.service.component.annotations.Component;

/**
 * A normal law at the mode of each particle's successor, with the curvature there. It works on the
 * transition's standard noise z, so the transition may be singular. For a linear Gaussian
 * observation it is the optimal proposal.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "laplace",
    summary = "A normal law at the mode of transition times observation",
    advice = "For a normal transition and a smooth observation density",
    literature = "Doucet, Godsill and Andrieu (2000)")
public final class LaplaceProposal implements ParticleProposal {
  private static final int NEWTON_STEPS = 4;
  private static final double H = 1e-2;

  @Override
  public Guide prepare(StateSpaceModel model, Run run) {
    if (!(model.transition() instanceof NormalLaw)) {
      throw new InputException(
          "The laplace proposal needs a normal transition. Use --method particle or auxiliary.");
    }
    return (step, previous, y, stream, out, count) -> {
      if (model.dynamics(step) instanceof NormalLaw law) {
        return new Search(
                law,
                model.observation(),
                step,
                previous,
                SmallMatrices.repeat(y, count),
                out,
                count)
            .propose(stream);
      }
      model.dynamics(step).draw(step, previous, stream, out, count);
      return new double[count];
    };
  }

  private record Search(
      NormalLaw law,
      Conditional observation,
      Step step,
      double[][] previous,
      double[][] y,
      double[][] x,
      int count) {
    double[] propose(RandomStream stream) {
      int n = x.length;
      double[][] z = new double[n][count];
      double[][] roots = new double[count][];
      Arrays.fill(roots, Matrix.identity(n).values());
      int steps =
          observation instanceof NormalLaw normal
                  && normal.hasAffineMean()
                  && normal.hasAdditiveNoise()
              ? 1
              : NEWTON_STEPS;
      for (int k = 0; k < steps; k++) {
        climb(z, roots);
      }
      double[][] noise = new double[n][count];
      Arrays.stream(noise).forEach(column -> stream.normals(column, count));
      double[] ratio = new double[count];
      for (int i = 0; i < count; i++) {
        double[] e = SmallMatrices.point(noise, i);
        double[] drawn =
            SmallMatrices.add(SmallCholesky.backward(roots[i], e, n), 1, SmallMatrices.point(z, i));
        ratio[i] =
            SmallMatrices.logNormal(drawn, 0)
                - SmallMatrices.logNormal(e, -SmallCholesky.logRootDeterminant(roots[i], n));
        for (int j = 0; j < n; j++) {
          z[j][i] = drawn[j];
        }
      }
      law.transform(step, previous, z, x, count);
      return ratio;
    }

    /** The log density of z and y, up to a constant. */
    private double[] height(double[][] z) {
      double[] out = new double[count];
      law.transform(step, previous, z, x, count);
      observation.logDensity(step, x, y, out, count);
      for (double[] column : z) {
        for (int i = 0; i < count; i++) {
          out[i] -= 0.5 * column[i] * column[i];
        }
      }
      return out;
    }

    private static double[][] nudged(double[][] z, int j, double by) {
      double[][] moved = z.clone();
      moved[j] = Arrays.stream(z[j]).map(value -> value + by).toArray();
      return moved;
    }

    /**
     * A Newton step by differences, for each particle where the density is concave and the step
     * goes uphill.
     */
    private void climb(double[][] z, double[][] roots) {
      int n = z.length;
      double[] centre = height(z);
      double[][] ahead = new double[n][];
      double[][] slope = new double[n][count];
      double[][] curvature = new double[n * n][count];
      for (int j = 0; j < n; j++) {
        ahead[j] = height(nudged(z, j, H));
        double[] behind = height(nudged(z, j, -H));
        for (int i = 0; i < count; i++) {
          slope[j][i] = (ahead[j][i] - behind[i]) / (2 * H);
          curvature[j * n + j][i] = (2 * centre[i] - ahead[j][i] - behind[i]) / (H * H);
        }
        for (int k = 0; k < j; k++) {
          double[] both = height(nudged(nudged(z, j, H), k, H));
          for (int i = 0; i < count; i++) {
            curvature[j * n + k][i] = (ahead[j][i] + ahead[k][i] - both[i] - centre[i]) / (H * H);
          }
        }
      }
      double[][] next = new double[n][count];
      double[][] found = new double[count][];
      for (int i = 0; i < count; i++) {
        double[] root = SmallCholesky.root(SmallMatrices.point(curvature, i), n);
        double[] move =
            SmallCholesky.backward(
                root, SmallCholesky.forward(root, SmallMatrices.point(slope, i), n), n);
        boolean concave =
            Double.isFinite(SmallCholesky.logRootDeterminant(root, n))
                && SmallMatrices.isFinite(move);
        found[i] = concave ? root : roots[i];
        for (int j = 0; j < n; j++) {
          next[j][i] = z[j][i] + (concave ? move[j] : 0);
        }
      }
      double[] reached = height(next);
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < n && reached[i] >= centre[i]; j++) {
          z[j][i] = next[j][i];
          roots[i] = found[i];
        }
      }
    }
  }
}
