package org.aleator.api.facade;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.ClassPredictions;
import org.aleator.api.em.HmmFit;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.em.MixtureFit;

/** Mixtures and hidden Markov models, as the {@code em} commands fit them. */
public final class LatentClasses extends Request<LatentClasses> {
  LatentClasses(Call call) {
    super(call, LatentClasses::new);
  }

  /**
   * With components or emissions of the named family, such as {@code poisson}; by default normal.
   */
  public LatentClasses family(String name) {
    return option("family", name);
  }

  /** A mixture of k components. */
  public MixtureFit mixture(double[] sample, int k) {
    return mixture(Table.of(Column.of("value", sample.clone())), k);
  }

  /** A mixture of k components, for the named columns or for all. */
  public MixtureFit mixture(Table data, int k, String... columns) {
    return of(data, k, columns).answer("em:mixture", MixtureFit.class);
  }

  /** A hidden Markov model of k states, for the named columns or for all. */
  public HmmFit hmm(Table data, int k, String... columns) {
    return of(data, k, columns).answer("em:hmm", HmmFit.class);
  }

  private Call of(Table data, int k, String[] columns) {
    return call.with("data", data).with("k", k).with("columns", (Object[]) columns);
  }

  /** The classes and densities of new rows, under the {@code model()} of a fit. */
  public ClassPredictions predict(LatentClassModel model, Table rows) {
    return call.run(run -> model.predict(rows, run));
  }

  /** The model as JSON, which {@link #load} and {@code em:predict} read. */
  public String save(LatentClassModel model) {
    return SavedFits.text(call, Map.of("model", model));
  }

  /** Writes the model as JSON, and leaves the stream open. */
  public void save(LatentClassModel model, OutputStream out) {
    SavedFits.write(call, Map.of("model", model), out);
  }

  /** The model that {@link #save} or a command's {@code --out} wrote. */
  public LatentClassModel load(String saved) {
    return load(SavedFits.stream(saved));
  }

  /** Reads a model to the end of the stream, and leaves it open. */
  public LatentClassModel load(InputStream in) {
    return call.run(run -> LatentClassModel.of(SavedFits.read(in, run)));
  }
}
