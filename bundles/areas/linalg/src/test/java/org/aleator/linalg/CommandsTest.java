package org.aleator.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are closed forms, worked by hand. */
class CommandsTest {
  private static double[] flat(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMapToDouble(item -> Arrays.stream(flat(item))).toArray();
    }
    return value instanceof double[] array ? array : new double[] {((Number) value).doubleValue()};
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      multiply --matrix [[1,2],[3,4]] --b [[0,1],[1,0]] | value | 2 1 4 3
      multiply --matrix [[1,2]] --b [[0,1],[3,0]] --kronecker | value | 0 1 0 2 3 0 6 0
      solve --matrix [[2,1],[0,4]] --b [4,8] --method triangular | value | 1 2
      solve --matrix [[2,0],[1,4]] --b [2,9] --method triangular | value | 1 2
      solve --matrix [[1,1e20],[1,1]] --b [1e20,2] | value | 1 1
      solve --matrix [[1,0],[1,1],[1,2]] --b [0,1,5] --method qr | value | -0.5 2.5
      solve --matrix [[1,2],[2,4]] --b [5,10] --method svd | value | 1 2
      solve --matrix [[2,1],[0,2]] --u [1,2] --v [3,1] --b [9,14] --method woodbury | value | 1 2
      solve --matrix [[2,1],[0,2]] --u [1,2] --v [3,1] --b [9,14] | value | 1 2
      solve --matrix [[4,1],[2,5]] --b [6,12] --method splitting --a1 [[4,1],[0,5]] | value | 1 2
      solve --matrix [[4,1],[1,3]] --b [6,7] --method conjugate-directions | value | 1 2
      inverse --matrix [[1,2],[3,4]] | value | -2 1 1.5 -0.5
      inverse --matrix [[1,2],[3,4]] --method qr | value | -2 1 1.5 -0.5
      inverse --matrix [[1,2],[2,4]] --method pseudo | value | 0.04 0.08 0.08 0.16
      inverse --matrix [[4,1],[2,3]] --method neumann | value | 0.3 -0.1 -0.2 0.4
      inverse --matrix [[1,0],[0,1]] --u [1,1] --c 2 --method woodbury | value | 0.6 -0.4 -0.4 0.6
      qr --matrix [[3,1],[4,2],[0,0]] --method givens | r | 5 2.2 0 0.4
      lu --matrix [[1,2],[4,4]] | u | 4 4 0 1
      lu --matrix [[1,2],[4,4]] | permutation | 2 1
      cholesky --matrix [[4,2],[2,10]] | value | 2 0 1 3
      svd --matrix [[3,4]] | values | 5
      svd --matrix [[3,4],[6,8]] | null_space | 0.8 -0.6
      eigen --matrix [[2,1],[1,2]] | values | 3 1
      eigen --matrix [[1,-2],[2,1]] | imaginary | 2 -2
      eigen --matrix [[0,1,0],[0,0,1],[1,0,0]] | values | 1 -0.5 -0.5
      eigen --matrix [[1,3],[0,5]] | vectors | 0.6 1 0.8 0
      eigen --matrix [[1,1],[0,1]] | vectors | 1 1 0 0
      eigen --matrix [[0,-9],[16,0]] | vectors_imaginary | 0.6 -0.6 0 0
      eigen --matrix [[2,0],[0,2]] --b [[3,1],[1,3]] | values | 1 0.5
      eigen --matrix [[2,1],[0,6]] --b [[1,0],[0,-2]] | values | 2 -3
      det --matrix [[1,2],[3,4]] | value | -2
      det --matrix [[1,2],[2,4]] | value | 0
      det --matrix [[1e200,0],[0,1e200]] | log_determinant | 921.0340371976183
      det --matrix [[4,2],[2,10]] --method cholesky | value | 36
      det --matrix [[2,0,1],[1,3,2],[1,1,4]] --method cofactor | value | 18
      trace --matrix [[5,4],[4,5]] --f sqrt(x) | value | 4
      function --matrix [[5,4],[4,5]] --f sqrt | value | 2 1 1 2
      function --matrix [[2,2],[2,2]] --f sqrt(x) | value | 1 1 1 1
      norm --x [3,-4,5] --norm 3 | value | 6
      norm --matrix [[1,-2],[3,4]] --norm 1 | value | 6
      norm --matrix [[1,-2],[3,4]] --norm inf | value | 7
      norm --matrix [[1,2],[2,4]] --norm frobenius | value | 5
      norm --matrix [[2,1],[1,2]] | value | 3
      cond --matrix [[2,1],[1,2]] | value | 3
      cond --matrix [[1,0.9],[1.1,1]] --norm 1 | value | 441
      inspect --matrix [[0,-2],[2,0]] | spectral_radius | 2
      inverse --matrix [[1],[2]] --method qr | value | 0.2 0.4
      inverse --matrix [[2,1],[0,2]] --u [[1,0],[0,1]] --method woodbury | value | 0.3333333333 -0.1111111111 0 0.3333333333
      svd --matrix [[3,6],[4,8]] | range | 0.6 0.8
      svd --matrix [[1,0],[0,1e-4]] --tolerance 1e-3 | rank | 1
      function --matrix [[0,1],[1,0]] --f exp | value | 1.5430806348 1.1752011936 1.1752011936 1.5430806348
      cond --matrix [[1,2],[0,4]] --norm frobenius | value | 5.25
      """)
  void givesTheKnownAnswer(String line, String field, String expected) {
    Result<?> result = Testbed.call("linalg:" + line);
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(flat(result.fields().get(field)))
        .containsExactly(
            Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-9));
  }

  /** One step from zero tells the methods apart. */
  @ParameterizedTest
  @CsvSource({
    "jacobi, 2, 2",
    "gauss-seidel, 2, 1",
    "sor --omega 1.5, 3, 0.75",
    "steepest-descent, 1.8181818181818181, 0.9090909090909091",
    "conjugate-directions, 2, 0",
    "'conjugate-directions --directions [[0,1],[1,0]]', 0, 2",
    "'splitting --a1 [[4,1],[0,2]]', 1.5, 2"
  })
  void takesItsOwnFirstStep(String method, double x, double y) {
    Result<?> result =
        Testbed.call(
            "linalg:solve --matrix [[4,1],[1,2]] --b [8,4] --max-iterations 1 --method " + method);

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.fields().numbers("value"))
        .containsExactly(new double[] {x, y}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      solve --matrix [[1,2,3],[4,5,6],[7,8,9]] --b [1,1,2] | singular
      solve --matrix [[1,2,3],[4,5,6],[7,8,9]] --b [1,1,2] --method qr | singular
      solve --matrix [[1,2],[3,1]] --b [1,1] --method jacobi | diverges
      solve --matrix [[1,2],[2,1]] --b [1,0] --method conjugate-gradient | not positive definite
      solve --matrix [[1,0],[0,1]] --u [1,0] --v [-1,0] --b [1,1] --method woodbury | singular
      cholesky --matrix [[1,2],[2,1]] | minor of order 2
      solve --matrix [[1,2],[2,1]] --b [1,0] --method cholesky | minor of order 2
      det --matrix [[1,2],[2,1]] --method cholesky | minor of order 2
      inverse --matrix [[1,2],[3,1]] --method neumann | diverges
      det --matrix [[1,2],[3,1]] --method stochastic | diverges
      function --matrix [[1,2],[2,1]] --f log | eigenvalue
      eigen --matrix [[1,0],[0,1]] --b [[1,1],[1,1]] | singular
      """)
  void saysWhyThereIsNoAnswer(String line, String reason) {
    Result<?> result = Testbed.call("linalg:" + line);
    assertThat(result.status()).isNotEqualTo(Status.OK);
    assertThat(result.warnings().get(0)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      multiply --matrix [[1,2,3]] --b [[1,2],[3,4]] | 1 x 3 matrix cannot multiply a 2 x 2
      solve --matrix [[1,0],[0,1]] --b [1,2,3] | 2 x 2
      solve --matrix [[1,0],[0,1]] --b [1,inf] --method sor | finite
      solve --matrix [[1,2],[0,1]] --b [1,1] --method cholesky | symmetric
      solve --matrix [[1,2],[3,1]] --b [1,1] --method triangular | not triangular
      eigen --matrix [[1,inf],[0,1]] | finite
      lu --matrix [] | empty
      norm --matrix [[1,2],[3,4]] --norm 3 | for vectors
      """)
  void refusesBadInput(String line, String message) {
    assertThatThrownBy(() -> Testbed.call("linalg:" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lu", "cholesky", "qr", "svd", "conjugate-gradient"})
  void aHilbertMatrixCostsDigits(String method) {
    Result<?> result =
        Testbed.call(
            "linalg:solve --b [1,1,1,1,1,1,1,1] --method " + method + " --matrix",
            Matrix.tabulate(8, 8, (i, j) -> 1.0 / (i + j + 1)));
    assertThat(result.warnings()).singleElement().asString().contains("condition number", "digits");
  }

  /** The matrix of Läuchli (1961), on which the methods lose 1/2, 1e-8 and nothing. */
  @ParameterizedTest
  @CsvSource({
    "gram-schmidt, 0.5, 1",
    "modified-gram-schmidt, 1e-9, 1e-7",
    "householder, 0, 1e-15",
    "givens, 0, 1e-15"
  })
  void reportsTheLossOfOrthogonality(String method, double least, double most) {
    assertThat(
            Testbed.call(
                    "linalg:qr --matrix [[1,1,1],[1e-8,0,0],[0,1e-8,0],[0,0,1e-8]] --method "
                        + method)
                .number("orthogonality_loss"))
        .isBetween(least, most);
  }

  /** With B = I - A, one term gives I + B. */
  @Test
  void neumannSumsPowers() {
    assertThat(
            flat(
                Testbed.call(
                        "linalg:inverse --matrix [[0.9,0.2],[0,1.3]] --method neumann --max-iterations 1")
                    .fields()
                    .get("value")))
        .containsExactly(new double[] {1.1, -0.2, 0, 0.7}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jacobi",
        "gauss-seidel",
        "sor",
        "steepest-descent",
        "conjugate-gradient",
        "splitting",
        "conjugate-directions"
      })
  void iterationsTakeASparseMatrix(String method) {
    SparseMatrix a =
        SparseMatrix.of(
            Matrix.tabulate(30, 30, (i, j) -> i == j ? 4 : Math.abs(i - j) == 3 ? -1 : 0));
    double[] x = IntStream.range(0, 30).mapToDouble(Math::sin).toArray();
    assertThat(
            Testbed.call("linalg:solve --method " + method + " --matrix", a, "--b", a.times(x))
                .fields()
                .numbers("value"))
        .containsExactly(x, within(1e-9));
  }

  /** Each probe is 3 + 6 or 3 - 6, so the standard error is 6 over the root of their number. */
  @Test
  void hutchinsonHasItsKnownError() {
    Result<?> result =
        Testbed.call("linalg:trace --matrix [[1,3],[3,2]] --method hutchinson --probes 900");
    assertThat(result.number("se")).isCloseTo(0.2, within(0.003));
    assertThat(result.number("estimate")).isCloseTo(3, within(4.5 * 0.2));
  }

  @Test
  void findsDiscsAndDominance() {
    Fields fields = Testbed.call("linalg:inspect --matrix [[-4,1,-2],[0,3,1],[1,1,2]]").fields();
    assertThat(fields.number("gershgorin", 0, "center")).isEqualTo(-4);
    assertThat(fields.number("gershgorin", 0, "radius")).isEqualTo(3);
    assertThat(fields.get("diagonally_dominant")).isEqualTo(false);
    assertThat(fields.get("definiteness")).isEqualTo("indefinite");
    assertThat(
            Testbed.call("linalg:inspect --matrix [[-4,1],[0,3]]")
                .fields()
                .get("diagonally_dominant"))
        .isEqualTo(true);
  }

  @Test
  void findsTheAxisOfARotation() {
    Result<?> third = Testbed.call("linalg:inspect --matrix [[0,0,1],[1,0,0],[0,1,0]]");
    assertThat(third.number("rotation", "angle")).isCloseTo(2 * Math.PI / 3, within(1e-14));
    assertThat(third.number("rotation", "axis", 2)).isCloseTo(Math.sqrt(1.0 / 3), within(1e-14));
    assertThat(
            Testbed.call("linalg:inspect --matrix [[-1,0,0],[0,1,0],[0,0,-1]]")
                .fields()
                .numbers("rotation", "axis"))
        .containsExactly(0, 1, 0);
    assertThat(Testbed.call("linalg:inspect --matrix [[1,2],[2,4]]").fields().get("definiteness"))
        .isEqualTo("positive-semidefinite");
  }

  /**
   * With 4 on the diagonal and -1 beside it, the eigenvalues are 4 - 2 cos(k pi / (n + 1)). A false
   * alarm has odds of 1e-5.
   */
  @Test
  void estimatesTheLogDeterminantOfASparseMatrix() {
    int n = 600;
    SparseMatrix a =
        SparseMatrix.of(
            Matrix.tabulate(n, n, (i, j) -> i == j ? 4 : Math.abs(i - j) == 1 ? -1 : 0));
    double exact =
        IntStream.rangeClosed(1, n)
            .mapToDouble(k -> Math.log(4 - 2 * Math.cos(k * Math.PI / (n + 1))))
            .sum();
    Result<?> series = Testbed.call("linalg:det --method stochastic --probes 200 --matrix", a);
    assertThat(series.number("log_determinant"))
        .isCloseTo(exact, within(4.5 * series.number("log_determinant_se")));
    Result<?> lanczos =
        Testbed.call(
            "linalg:trace --method hutchinson --probes 200 --steps 15 --f log --matrix", a);
    assertThat(lanczos.number("estimate")).isCloseTo(exact, within(4.5 * lanczos.number("se")));
    assertThat(lanczos.number("se")).isBetween(0.5, 1.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2\n3,4\n",
        "a,b\r\n1,2\r\n3,4",
        "\ufeff1 2\n 3\t4\n\n",
        "1,0;2,0\n3;4",
        "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",3,4\n",
        "%%MatrixMarket matrix array real general\n% note\n2 2\n1\n3\n2\n4\n",
        "%%MatrixMarket matrix coordinate integer general\n2 2 5\n2 2 3\n1 2 2\n1 1 1\n2 1 3\n2 2 1\n"
      })
  void readsFiles(String text, @TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("a.txt"), text).toString();
    assertThat(
            flat(
                Testbed.call("linalg:multiply --b [[1,0],[0,1]] --matrix", file)
                    .fields()
                    .get("value")))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void keepsSparseProductsSparse(@TempDir Path folder) throws IOException {
    String file =
        Files.writeString(
                folder.resolve("a.mtx"),
                "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 2\n3 3 5\n")
            .toString();
    Result<?> square = Testbed.call("linalg:multiply --matrix", file, "--b", file);
    assertThat(square.fields().numbers("value", "entry")).containsExactly(4, 4, 25);
    assertThat(Testbed.call("linalg:trace --matrix", square).number("value")).isEqualTo(33);
    assertThat(
            Testbed.call("linalg:multiply --kronecker --matrix", file, "--b", "[[0,3]]")
                .fields()
                .numbers("value", "column"))
        .containsExactly(4, 2, 6);
    String cut =
        Files.writeString(
                folder.resolve("cut.mtx"),
                "%%MatrixMarket matrix coordinate real general\n3 3 2\n2 1 2\n")
            .toString();
    assertThatThrownBy(() -> Testbed.call("linalg:trace --matrix", cut))
        .hasMessageContaining("ends before");
  }
}
