package org.aleator.optimize.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.iteration.Objective;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What directions learn and forget, and what the loop does with one that is of no use. */
class DirectionTest {
  private static final double[] ONES = {1, 1, 1};

  private static MinimizationProblem problem(String formula, Run run) {
    return MinimizationProblem.of(
        run.use(Language.class)
            .formula(formula, Scope.empty(), run)
            .function(List.of("x", "y", "z")),
        0,
        0,
        0);
  }

  /** The curvatures are 8, -4 and 0, of which the last gives no scale. */
  @Test
  void afterAStallLbfgsScalesByTheCurvatures() {
    Testbed.run(
        run -> {
          Objective objective =
              new Objective(problem("4*x^2-2*y^2+z", run), Stopping.of(0, 1), run);
          Objective.At at = objective.at(ONES);
          Direction direction = new Lbfgs().direction(objective, run);
          direction.learn(new double[] {1, 0, 0}, new double[] {0, 1, 0});
          assertThat(direction.isScaled()).as("after a step with no curvature").isFalse();
          direction.learn(ONES, ONES);
          direction.reset(at);
          assertThat(direction.isScaled()).isTrue();
          assertThat(direction.from(at, new double[] {2, 2, 2})).containsExactly(-0.25, -0.5, -2);
          return at.f();
        });
  }

  @Test
  void aStepWithNoCurvatureTeachesBfgsNothing() {
    Direction direction = InverseHessian.broydenClass(1);
    direction.learn(new double[] {1, 0, 0}, new double[] {0, 1, 0});
    assertThat(direction.isScaled()).isFalse();
    direction.learn(ONES, new double[] {2, 2, 2});
    direction.learn(new double[] {1, 0, 0}, new double[] {0, 1, 0});
    assertThat(direction.from(new Objective.At(ONES, 0, ONES), ONES))
        .containsExactly(new double[] {-0.5, -0.5, -0.5}, within(1e-15));
  }

  /** Always gives the same direction, and counts how often it is told to forget. */
  private static final class Stubborn implements Direction {
    private final double[] d;
    private int resets;

    Stubborn(double... d) {
      this.d = d;
    }

    @Override
    public double[] from(Objective.At at, double[] gradient) {
      return d.clone();
    }

    @Override
    public void reset(Objective.At at) {
      resets++;
    }
  }

  private static Minimum descend(
      Function<Run, MinimizationProblem> problem, Direction direction, int steps) {
    LineSearchDescent descent = new LineSearchDescent(new WolfeSearch(), Stopping.of(1e-10, steps));
    List<Minimum> found = new ArrayList<>();
    Testbed.run(
        run -> found.add(descent.minimize(problem.apply(run), 0.9, objective -> direction, run)));
    return found.get(0);
  }

  @ParameterizedTest
  @CsvSource({"-1", "0"})
  void aDirectionThatDoesNotFallGivesWayToTheGradient(double along) {
    Stubborn direction = new Stubborn(along, 1, 0);
    assertThat(descend(run -> problem("(x-3)^2", run), direction, 1).x()).containsExactly(1, 0, 0);
    assertThat(direction.resets).isEqualTo(1);
  }

  /**
   * With x and z dropped from the direction, the line is straight, and the step can grow to 4 x
   * 0.5.
   */
  @Test
  void aDirectionDoesNotPushThroughABound() {
    Function<Run, MinimizationProblem> boxed =
        run ->
            problem("(y-10)^2+(z-x)/1000", run)
                .within(new double[] {0, -99, -1}, new double[] {1, 99, 0});
    assertThat(descend(boxed, new Stubborn(-1, 0.5, 1), 1).x()).containsExactly(0, 2, 0);
  }

  /**
   * A direction that never moves y stalls. It is restarted once, gains nothing, and is given up.
   */
  @Test
  void aStallIsRestartedWhileThatHelps() {
    Stubborn direction = new Stubborn(1, 0, 0);
    Minimum found = descend(run -> problem("((x>0)*(1+x)-x)/1000+(y-1)^2", run), direction, 1000);
    assertThat(found.verdict().reason()).contains("stalled");
    assertThat(direction.resets).isEqualTo(1);
    assertThat(found.progress().iterations()).isEqualTo(2);
  }
}
