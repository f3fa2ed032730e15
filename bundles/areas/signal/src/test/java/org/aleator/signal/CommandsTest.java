package org.aleator.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.kernels.Vectors;
import org.aleator.signal.bases.Daubechies;
import org.aleator.signal.images.GreyPng;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are closed forms, or worked by hand. */
class CommandsTest {
  private static double[] flat(Object value) {
    return value instanceof List<?> rows
        ? rows.stream().flatMapToDouble(row -> Arrays.stream((double[]) row)).toArray()
        : (double[]) value;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fft --x [1,2,3,4] | imaginary | 0 2 0 -2
      fft --x [10,-2,-2,-2] --imaginary [0,2,0,-2] --inverse | real | 1 2 3 4
      fft --matrix [[1,2],[3,4]] | real | 10 -2 -4 0
      fft --x [1,0,0,0,0,0,0] --pad | real | 1 1 1 1 1 1 1 1
      fft --x [1,2,3] --pad --method radix-2 | real | 6 -2 2 -2
      wht --x [1,2,3,5] | value | 11 -3 -5 1
      wht --x [1,2,3,5] --method constant-geometry | value | 11 -3 -5 1
      wht --x [11,-3,-5,1] --method matrix --inverse | value | 1 2 3 5
      wht --matrix [[1,2],[3,5]] | value | 11 -3 -5 1
      convolve --x [0.5,0.5] --times 3 | value | 0.125 0.375 0.375 0.125
      convolve --x [1,1] --y [1,-1] --y [1,0,1] | value | 1 0 0 0 -1
      convolve --x [1,1] --times 5 --method direct | value | 1 5 10 10 5 1
      convolve --x [1,2] --y [3] --times 2 --method generating-function | value | 9 36 36
      denoise --x [1,1,5,5] --threshold 2 | value | 2 2 4 4
      denoise --x [0,2,5,5] --threshold 2 --rule hard | value | 1 1 5 5
      denoise --x [0,2,5,5] --threshold [99,99,0,0] | value | 2 4 3 3
      denoise --x [1,5,1,5] --threshold 2 --transform wht | value | 2 4 2 4
      denoise --x [1,2,6] --threshold 99 --transform fft | value | 3 3 3
      denoise --x [1,2,6,3,9] --threshold 0 --transform daubechies | value | 1 2 6 3 9
      compress --x [0,2,5,5] --keep 2 | value | 1 1 5 5
      compress --x [0,2,5,5] --subset [1,3] | value | 2 4 3 3
      compress --x [0,1,0,-1] --keep 0.25 --transform fft | value | 0 1 0 -1
      """)
  void givesTheKnownAnswer(String line, String field, String expected) {
    assertThat(flat(Testbed.call("signal:" + line).fields().get(field)))
        .containsExactly(
            Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-12));
  }

  /** The transform of r^j is (1 - r^n) / (1 - r exp(-2 pi i k / n)). */
  @ParameterizedTest
  @CsvSource({
    "auto, 1",
    "auto, 2",
    "auto, 12",
    "auto, 422",
    "auto, 1009",
    "auto, 65536",
    "direct, 35",
    "radix-2, 1",
    "radix-2, 256",
    "mixed-radix, 1260",
    "mixed-radix, 97"
  })
  void transformsAGeometricSeries(String method, int n) {
    Fields y =
        Testbed.call(
                "signal:fft --method " + method + " --x",
                IntStream.range(0, n).mapToDouble(j -> Math.pow(0.9, j)).toArray())
            .fields();
    for (int k = 0; k < n; k += 1 + n / 2000) {
      double a = 1 - 0.9 * Math.cos(2 * Math.PI * k / n);
      double b = 0.9 * Math.sin(2 * Math.PI * k / n);
      double scale = (1 - Math.pow(0.9, n)) / (a * a + b * b);
      assertThat(y.number("real", k)).isCloseTo(a * scale, within(1e-12));
      assertThat(y.number("imaginary", k)).isCloseTo(-b * scale, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"65536", "90000", "67520", "65588"})
  void aLongComplexSeriesComesBack(int n) {
    double[] x = new Random(n).doubles(n).toArray();
    Fields y = Testbed.call("signal:fft --x", x).fields();
    double[] back =
        Testbed.call(
                "signal:fft --inverse --x",
                y.numbers("real"),
                "--imaginary",
                y.numbers("imaginary"))
            .fields()
            .numbers("real");
    assertThat(back).containsExactly(x, within(1e-11));
  }

  @Test
  void directConvolutionKeepsTheTail() {
    assertThat(
            Testbed.call("signal:convolve --x [0.5,0.5] --times 200 --method direct")
                .number("value", 200))
        .isEqualTo(0x1p-200);
    assertThat(
            Testbed.call("signal:convolve --x [0.5,0.5] --times 60 --method generating-function")
                .status())
        .isEqualTo(Status.FAILED);
  }

  @ParameterizedTest
  @CsvSource({"4, 1", "6, 2"})
  void daubechiesWaveletsIgnorePolynomials(int taps, int degree) {
    double[] x = IntStream.range(0, 32).mapToDouble(i -> Math.pow(i, degree)).toArray();
    assertThat(
            Arrays.copyOfRange(
                Testbed.run(run -> new Daubechies(taps).analyze(x, run)).answer(), 16, 30))
        .containsExactly(new double[14], within(1e-11));
  }

  /** The coefficients are 6, -4, -sqrt 2 and 0. R: qnorm((1 + c(1, 3, 5) / 6) / 2). */
  @Test
  void reportsItsCoefficients() {
    Fields fields = Testbed.call("signal:denoise --x [0,2,5,5] --threshold 2").fields();
    assertThat(fields.numbers("half_normal", "size"))
        .containsExactly(new double[] {0, Math.sqrt(2), 4}, within(1e-14));
    assertThat(fields.numbers("half_normal", "quantile"))
        .containsExactly(new double[] {0.2104284, 0.6744898, 1.3829941}, within(1e-7));
    assertThat(fields.number("kept")).isEqualTo(2);
    assertThat(fields.number("total")).isEqualTo(4);
    assertThat(Testbed.call("signal:compress --x [0,2,5,5] --keep 2").number("energy"))
        .isCloseTo(52.0 / 54, within(1e-14));
  }

  @Test
  void denoisesAnImageFile(@TempDir Path folder) {
    Random random = new Random(1);
    Matrix truth = Matrix.tabulate(60, 64, (i, j) -> i < 32 && j >= 16 ? 180 : 70);
    String noisy = folder.resolve("noisy.png").toString();
    String clean = folder.resolve("clean.png").toString();
    Testbed.run(
        run -> {
          GreyPng.write(
              Matrix.tabulate(60, 64, (i, j) -> truth.get(i, j) + 10 * random.nextGaussian()),
              noisy,
              run);
          return true;
        });
    Result<?> result =
        Testbed.call("signal:denoise --rule hard --image", noisy, "--image-out", clean);
    assertThat(result.number("sigma")).isCloseTo(10, within(1.5));
    assertThat(result.number("threshold"))
        .isCloseTo(result.number("sigma") * Math.sqrt(2 * Math.log(3840)), within(1e-12));
    double[] error = Testbed.run(run -> GreyPng.read(clean, run)).answer().plus(-1, truth).values();
    assertThat(Vectors.dot(error, error) / error.length).isLessThan(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fft --x [1,inf] | finite",
        "fft --x [1,2,3] --method radix-2 | power of two",
        "wht --x [1,2,3] | power of two",
        "denoise --x [1,2,3,4] --threshold [1,2] | 4 coefficients",
        "compress --x [1,2] --subset 3 | from 1 to 2",
        "denoise --image pom.xml | PNG",
        "convolve --x [1,1] --times 2000000000 | more than"
      })
  void refusesBadInput(String line, String message) {
    assertThatThrownBy(() -> Testbed.call("signal:" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
