package org.aleator.api.facade;

import org.aleator.api.result.Fields;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.Convolution;
import org.aleator.api.signal.Shrinkage;

/** Transforms of signals, as the {@code signal} commands give them. */
public final class SignalProcessing extends Request<SignalProcessing> {
  SignalProcessing(Call call) {
    super(call, SignalProcessing::new);
  }

  /** The discrete Fourier transform of a real signal. */
  public ComplexVector fft(double... x) {
    return transform(call.with("x", (Object) x));
  }

  /** The signal that has this transform. */
  public ComplexVector inverseFft(ComplexVector transform) {
    return transform(
        call.with("x", (Object) transform.real())
            .with("imaginary", (Object) transform.imaginary())
            .with("inverse", true));
  }

  private static ComplexVector transform(Call stated) {
    Fields fields = stated.result("signal:fft").fields();
    return new ComplexVector(fields.numbers("real"), fields.numbers("imaginary"));
  }

  /** The full convolution. */
  public double[] convolve(double[] x, double[] y) {
    return call.with("x", (Object) x)
        .with("y", (Object) y)
        .answer("signal:convolve", Convolution.class)
        .value();
  }

  /** The signal with its small coefficients in a basis shrunk. */
  public Shrinkage.Denoised denoise(double... x) {
    return call.with("x", (Object) x).answer("signal:denoise", Shrinkage.Denoised.class);
  }
}
