package org.aleator.filtering.core;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;

/**
 * What every online filter does alike: it checks its input, counts steps, sums the likelihood and
 * saves itself.
 */
public abstract class FilterRecursion implements OnlineFilter {
  private static final int FORMAT = 1;

  protected final StateSpaceModel model;
  protected final Run run;
  private final String name;
  private Step now;
  private double loglik;
  private boolean broken;

  /** The name tells this filter's saved states from those of others. */
  protected FilterRecursion(String name, StateSpaceModel model, Run run) {
    this.name = name + "/" + model.states().size();
    this.model = model;
    this.run = run;
    now = new Step(0, new double[model.inputs().size()]);
  }

  /** Moves to the step and takes in the present coordinates of y. Returns their log density. */
  protected abstract double advance(Step step, double[] y, int[] present);

  /** The numbers that make up the filter. */
  protected abstract double[] numbers();

  /** Takes back what {@link #numbers} gave. */
  protected abstract void load(DoubleBuffer numbers);

  /** The filter's own streams, in its own array. */
  protected RandomStream[] streams() {
    return new RandomStream[0];
  }

  /** The last step taken. */
  protected final Step now() {
    if (now.time() == 0 || broken) {
      throw new InputException(
          broken
              ? "The filter broke down. Restore it, or start another."
              : "The filter has taken no step yet.");
    }
    return now;
  }

  @Override
  public final double step(double[] observation, double... inputs) {
    long time = (broken ? now() : now).time() + 1;
    if (observation.length != model.observed().size() || inputs.length != model.inputs().size()) {
      throw new InputException(
          "A step needs the observations "
              + model.observed()
              + " and the inputs "
              + model.inputs()
              + ".");
    }
    if (!SmallMatrices.isFinite(inputs)) {
      throw new InputException(
          "At time step "
              + time
              + ", one of the inputs "
              + model.inputs()
              + " is missing or infinite. Only observations may be missing.");
    }
    run.checkpoint();
    now = new Step(time, inputs.clone());
    broken = true;
    double term = advance(now, observation, SmallMatrices.present(observation));
    if (!Double.isFinite(term)) {
      throw new BreakdownException(
          time,
          "the observation has no finite density: it is infinite or impossible, or the model is undefined there.");
    }
    broken = false;
    loglik += term;
    return term;
  }

  @Override
  public final double loglik() {
    return loglik;
  }

  @Override
  public final String save() {
    Step step = broken ? now() : now;
    double[] numbers = numbers();
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * (2 + step.inputs().length + numbers.length));
    bytes.asDoubleBuffer().put((double) step.time()).put(loglik).put(step.inputs()).put(numbers);
    return sealed(
        FORMAT
            + " "
            + name
            + " "
            + Base64.getUrlEncoder().encodeToString(bytes.array())
            + Arrays.stream(streams())
                .map(stream -> " " + stream.save())
                .collect(Collectors.joining()));
  }

  @Override
  public final void restore(String saved) {
    String text = saved.strip();
    String[] parts = text.split(" ", -1);
    if (parts[0].matches("\\d{1,9}") && Integer.parseInt(parts[0]) > FORMAT) {
      throw new InputException(
          "This filter state has format "
              + parts[0]
              + ", and this release reads format "
              + FORMAT
              + ". Use a later release.");
    }
    if (parts.length < 4 || !sealed(text.substring(0, text.lastIndexOf(' '))).equals(text)) {
      throw new InputException("This is not a saved filter state, or it is damaged.");
    }
    DoubleBuffer in = ByteBuffer.wrap(Base64.getUrlDecoder().decode(parts[2])).asDoubleBuffer();
    double[] inputs = new double[model.inputs().size()];
    if (!parts[1].equals(name) || in.remaining() != 2 + inputs.length + numbers().length) {
      throw new InputException(
          "This state was saved by the filter "
              + parts[1]
              + ", and this is "
              + name
              + ". Use the same method, options and model.");
    }
    RandomStream[] streams = streams();
    Arrays.setAll(streams, i -> StreamState.parse(parts[3 + i]).restore(run));
    now = new Step((long) in.get(), inputs);
    loglik = in.get();
    load(in.get(inputs));
    broken = false;
  }

  private static String sealed(String text) {
    CRC32 check = new CRC32();
    check.update(text.getBytes(StandardCharsets.UTF_8));
    return text + " " + Long.toHexString(check.getValue());
  }
}
