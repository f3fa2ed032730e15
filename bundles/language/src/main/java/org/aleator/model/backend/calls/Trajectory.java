package org.aleator.model.backend.calls;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.integrate.DaeSolver;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.integrate.OdeSolver;
import org.aleator.kernels.Vectors;

/**
 * The solution of an ODE or a DAE at some times. Its gradient comes from the forward sensitivity
 * equations, which are solved along with the states.
 *
 * <p>The input is three tolerances, the first time, the other times, the n initial states, for a
 * DAE their rates, and the parameters. The equations take the time, the states, for a DAE their
 * rates, and the parameters.
 *
 * @param varying how many of the parameters, which come first, need derivatives
 * @param startVaries whether the initial states or the first time need them
 */
public record Trajectory(
    Differentiable equations,
    Solver solver,
    int n,
    int times,
    int varying,
    boolean startVaries,
    Run run)
    implements Differentiable {
  private static final int TOLERANCES = 3;

  /** The service that solves the equations. */
  public sealed interface Solver {
    /** For rates that are given outright. */
    record Explicit(OdeSolver method) implements Solver {}

    /** For residuals that the rates must bring to zero. */
    record Implicit(DaeSolver method) implements Solver {}
  }

  private int states() {
    return solver instanceof Solver.Implicit ? 2 * n : n;
  }

  private int firstState() {
    return TOLERANCES + 1 + times;
  }

  @Override
  public void value(double[] input, double[] out) {
    System.arraycopy(solve(input, 0, 0), 0, out, 0, out.length);
  }

  @Override
  public void pullback(double[] input, double[] weights, double[] gradient) {
    int ofStart = startVaries ? n : 0;
    int width = n * (1 + varying + ofStart);
    double[] path = solve(input, varying, ofStart);
    Arrays.fill(gradient, 0);
    double[] at = point(input);
    double[] rates = new double[n];
    for (int k = 0; k < times; k++) {
      for (int column = 0; column < varying + ofStart; column++) {
        int place =
            column < varying ? firstState() + states() + column : firstState() + column - varying;
        gradient[place] += Vectors.dot(weights, k * n, path, k * width + n * (1 + column), n);
      }
      if (solver instanceof Solver.Explicit) {
        at[0] = input[TOLERANCES + 1 + k];
        System.arraycopy(path, k * width, at, 1, n);
        equations.value(at, rates);
        gradient[TOLERANCES + 1 + k] = Vectors.dot(weights, k * n, rates, 0, n);
      }
    }
    if (startVaries && solver instanceof Solver.Explicit) {
      equations.value(point(input), rates);
      gradient[TOLERANCES] = -Vectors.dot(gradient, firstState(), rates, 0, n);
    }
  }

  /** The equations' input at the start. */
  private double[] point(double[] input) {
    double[] at = Arrays.copyOfRange(input, firstState() - 1, input.length);
    at[0] = input[TOLERANCES];
    return at;
  }

  /**
   * A row for each time: the states, and then their derivatives by each parameter and each initial
   * state.
   */
  private double[] solve(double[] input, int byParameters, int byStart) {
    int columns = byParameters + byStart;
    double[] initial = new double[n * (1 + columns)];
    System.arraycopy(input, firstState(), initial, 0, n);
    for (int j = 0; j < byStart; j++) {
      initial[n * (1 + byParameters + j) + j] = 1;
    }
    double[] at = point(input);
    double[] own = new double[n];
    double[][] slopes = new double[n][at.length];
    DaeSolver.Residuals system =
        (t, y, rates, out) -> {
          at[0] = t;
          System.arraycopy(y, 0, at, 1, n);
          System.arraycopy(rates, 0, at, 1 + n, states() - n);
          equations.value(at, own);
          System.arraycopy(own, 0, out, 0, n);
          if (columns > 0) {
            equations.jacobian(at, slopes);
          }
          for (int column = 0; column < columns; column++) {
            int from = n * (1 + column);
            for (int i = 0; i < n; i++) {
              double sum = column < byParameters ? slopes[i][1 + states() + column] : 0;
              for (int j = 0; j < states(); j++) {
                sum += slopes[i][1 + j] * (j < n ? y[from + j] : rates[from + j - n]);
              }
              out[from + i] = sum;
            }
          }
        };
    double[] none = new double[times * initial.length];
    Arrays.fill(none, Double.NaN);
    double[] when = Arrays.copyOfRange(input, TOLERANCES + 1, firstState());
    if (!Arrays.stream(input, 0, firstState() + states()).allMatch(Double::isFinite)
        || !InitialValueProblem.isOrdered(input[TOLERANCES], when)
        || !(input[0] > 0 && input[1] > 0 && input[2] >= 1)) {
      return none;
    }
    InitialValueProblem problem =
        new InitialValueProblem(
            input[TOLERANCES], initial, when, input[0], input[1], (long) input[2], n);
    OdeSolution solution =
        solver instanceof Solver.Implicit implicit
            ? implicit
                .method()
                .solve(
                    system,
                    problem,
                    Arrays.copyOf(
                        Arrays.copyOfRange(input, firstState() + n, firstState() + 2 * n),
                        initial.length),
                    run)
            : ((Solver.Explicit) solver)
                .method()
                .solve((t, y, out) -> system.at(t, y, y, out), problem, run);
    return solution.verdict().isOk() ? solution.states().values() : none;
  }
}
