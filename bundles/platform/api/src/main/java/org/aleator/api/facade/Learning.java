package org.aleator.api.facade;

import java.io.InputStream;
import java.io.OutputStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.learning.ClassifierFit;
import org.aleator.api.learning.ClusterFit;
import org.aleator.api.learning.DensityFit;
import org.aleator.api.learning.FittedRule;
import org.aleator.api.learning.LdaFit;
import org.aleator.api.learning.LearningFit;
import org.aleator.api.learning.PatternAnalysis;
import org.aleator.api.learning.PcaFit;

/**
 * The analyses of the {@code learning} commands. Each reads the named columns, or all the numeric
 * ones if none is named.
 */
public final class Learning extends Request<Learning> {
  Learning(Call call) {
    super(call, Learning::new);
  }

  /** With each column divided by its standard deviation first. */
  public Learning scaled() {
    return option("scale", true);
  }

  /** The principal components. */
  public PcaFit pca(Table data, String... columns) {
    return of(data, columns).answer("learning:pca", PcaFit.class);
  }

  /** Fisher's discriminants of the classes in the column {@code label}. */
  public LdaFit lda(Table data, String label, String... columns) {
    return of(data, columns).with("label", label).answer("learning:lda", LdaFit.class);
  }

  /** The rows in k clusters; by default by k-means. */
  public ClusterFit cluster(Table data, int k, String... columns) {
    return of(data, columns).with("k", k).answer("learning:cluster", ClusterFit.class);
  }

  /** A classifier of the column {@code label}, with its cross-validated error. */
  public ClassifierFit classify(Table data, String label, String... columns) {
    return of(data, columns).with("label", label).answer("learning:classify", ClassifierFit.class);
  }

  /** The density of a sample; by default by a Gaussian kernel. */
  public DensityFit density(double... sample) {
    return of(Table.of(Column.of("value", sample.clone())), new String[0])
        .answer("learning:density", DensityFit.class);
  }

  private Call of(Table data, String[] columns) {
    return call.with("data", data).with("columns", (Object[]) columns);
  }

  /** The scores, clusters or classes of new rows, under the {@code model()} of a fit. */
  public Table predict(FittedRule model, Table rows) {
    return call.run(run -> model.predict(rows, run));
  }

  /** The fit as JSON, which {@link #load} and {@code learning:predict} read. */
  public String save(LearningFit fit) {
    return SavedFits.text(call, fit);
  }

  /** Writes the fit as JSON, and leaves the stream open. */
  public void save(LearningFit fit, OutputStream out) {
    SavedFits.write(call, fit, out);
  }

  /** The model of the fit that {@link #save} or a command's {@code --out} wrote. */
  public FittedRule load(String saved) {
    return load(SavedFits.stream(saved));
  }

  /** Reads a fit to the end of the stream, and leaves it open. */
  public FittedRule load(InputStream in) {
    return call.run(run -> run.use(PatternAnalysis.class).restore(SavedFits.read(in, run)));
  }
}
