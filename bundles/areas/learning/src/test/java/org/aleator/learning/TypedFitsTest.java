package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Arguments;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.learning.CircularStatistics;
import org.aleator.api.learning.CircularSummary;
import org.aleator.api.learning.ClassificationProblem;
import org.aleator.api.learning.Classifier;
import org.aleator.api.learning.ClassifierFit;
import org.aleator.api.learning.ClusterFit;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.learning.DensityFit;
import org.aleator.api.learning.DimensionReduction;
import org.aleator.api.learning.Dissimilarity;
import org.aleator.api.learning.DistanceMatrix;
import org.aleator.api.learning.LdaFit;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PatternAnalysis;
import org.aleator.api.learning.PcaFit;
import org.aleator.api.linalg.Matrix;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** The kinds that analyse a table, called from Java, and the tables of their answers. */
class TypedFitsTest {
  private static final double NA = Double.NaN;

  /** Without its second row, the columns are uncorrelated and have the variances 6 and 2 / 3. */
  private static final Observations CROSS =
      Observations.of(Table.of(Column.of("a", 3, NA, -3, 0, 0), Column.of("b", 0, 1, 0, 1, -1)));

  private static <A> A answer(Function<Run, A> work) {
    return Testbed.run(work).answer();
  }

  @Test
  void componentsHaveIntervalsAndScoresByRow() {
    PcaFit fit =
        answer(
            run ->
                run.use(DimensionReduction.class)
                    .principalComponents(CROSS, false, Optional.of(1), 0.95, run));
    assertThat(fit.variances()).containsExactly(new double[] {6, 2.0 / 3}, within(1e-12));
    assertThat(fit.tables().get("estimates").column("upper").numbers()[0])
        .isCloseTo(6 * Math.exp(1.959963984540054 * Math.sqrt(2.0 / 3)), within(1e-9));
    Table rows = fit.tables().get("rows");
    assertThat(rows.names()).containsExactly("row", "PC1");
    assertThat(rows.column("row").numbers()).containsExactly(1, 3, 4, 5);
    assertThat(rows.column("PC1").numbers())
        .containsExactly(new double[] {3, -3, 0, 0}, within(1e-12));
    Column scores = answer(run -> fit.model().predict(CROSS.data(), run)).column("PC1");
    assertThat(scores.isMissing(1)).isTrue();
    assertThat(scores.numbers()[2]).isCloseTo(-3, within(1e-12));
  }

  /** Of one column the ratio is the F statistic: 16 between the classes over 2 within them. */
  @Test
  void aDiscriminantsRatioIsTheFStatistic() {
    Table data = Table.of(Column.of("class", 0, 2, 4, 6), Column.ofText("g", "a", "a", "b", "b"));
    LdaFit fit =
        answer(
            run ->
                run.use(DimensionReduction.class)
                    .discriminants(Observations.of(data), "g", "size", run));
    assertThat(fit.ratios()).containsExactly(new double[] {8}, within(1e-12));
    assertThat(fit.tables().get("means").column("class_").numbers()).containsExactly(1, 5);
  }

  /** The interval is scipy.stats.binomtest(1, 8).proportion_ci(method="wilson"). */
  @Test
  void onlyTheStrayRowIsMisclassified() {
    Table data =
        Table.of(
            Column.of("x", 0, 1, 2, 10, 11, 12, 13, 30),
            Column.ofText("g", "a", "a", "a", "b", "b", "b", "b", "a"));
    ClassifierFit fit =
        answer(
            run ->
                run.use(PatternAnalysis.class)
                    .classify(
                        ClassificationProblem.of(Observations.of(data), "g"),
                        new Named<>(
                            "knn", run.use(Classifier.class, "knn", Arguments.of("k", "1"))),
                        run));
    assertThat(fit.interval().lower()).isCloseTo(0.022417491450, within(1e-9));
    assertThat(fit.interval().upper()).isCloseTo(0.470888182213, within(1e-9));
    assertThat(fit.tables().get("rows").column("prediction").cell(7)).isEqualTo("b");
    assertThat(fit.tables().get("confusion").column("b").numbers()).containsExactly(1, 4);
  }

  @Test
  void clustersAndDistancesKeepTheRowsNumbers() {
    Observations line = Observations.of(Table.of(Column.of("size", 0, NA, 2, 10)));
    ClusterFit fit =
        answer(
            run ->
                run.use(PatternAnalysis.class)
                    .cluster(
                        line,
                        false,
                        new Named<>(
                            "kmeans", run.use(Clusterer.class, "kmeans", Arguments.of("k", "2"))),
                        run));
    assertThat(fit.within()).isEqualTo(2);
    assertThat(fit.tables().get("clusters").column("size_").numbers()).containsExactly(1, 10);
    assertThat(fit.tables().get("rows").column("row").numbers()).containsExactly(1, 3, 4);
    DistanceMatrix distances =
        answer(
            run ->
                run.use(PatternAnalysis.class).distances(line, run.use(Dissimilarity.class), run));
    assertThat(distances.tables().get("distances").column("to_4").numbers())
        .containsExactly(new double[] {10, 8, 0}, within(1e-12));
  }

  @Test
  void aKernelDensityIsTheMeanOfItsKernels() {
    Observations pair = Observations.of(Table.of(Column.of("x", -1, 1)));
    DensityFit fit =
        answer(
            run ->
                run.use(PatternAnalysis.class)
                    .densityAt(
                        pair,
                        Matrix.ofColumn(new double[] {0}),
                        run.use(DensityEstimator.class, "kernel", Arguments.of("bandwidth", "1")),
                        run));
    assertThat(fit.values())
        .containsExactly(new double[] {Math.exp(-0.5) / Math.sqrt(2 * Math.PI)}, within(1e-12));
  }

  /** The concentration is scipy.stats.vonmises.fit([-0.5, 0.5], fscale=1). */
  @Test
  void twoAnglesHaveTheMeanBetweenThem() {
    Observations angles = Observations.of(Table.of(Column.of("angle", 1, 2)));
    CircularSummary summary =
        answer(
            run ->
                run.use(CircularStatistics.class)
                    .summarize(angles, false, Optional.empty(), 0.95, run));
    assertThat(summary.kappa()).isCloseTo(4.4086182908, within(1e-7));
    assertThat(summary.estimates().column("lower").numbers()[0])
        .isCloseTo(
            1.5 - 1.959963984540054 / Math.sqrt(2 * Math.cos(0.5) * 4.4086182908), within(1e-7));
  }
}
