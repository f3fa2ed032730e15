package org.aleator.api.model;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ProviderType;

/** Compiles formulas. What it returns may be used from any thread, until the job ends. */
@ProviderType
@Kind(name = "language", summary = "Compiles formulas", byDefault = "stan")
public interface Language {
  /**
   * Parses a formula. A name in it is a constant of the scope, a column, or else a variable.
   *
   * @throws InputException that shows the place, here or when the formula is compiled
   */
  Formula formula(String text, Scope scope, Run run);

  /** Parses a sampling statement, such as {@code x ~ normal(mu, 1)}. */
  SamplingStatement statement(String text, Scope scope, Run run);

  /** Compiles sampling statements, each of which may use the variables that earlier ones draw. */
  JointDraw draws(List<String> statements, Scope scope, Run run);

  /**
   * A program with the files that it includes put in place, to be given to {@link #model}. They are
   * looked for in the program's own folder, and then in these.
   */
  String including(String source, List<String> folders, Run run);

  /**
   * Compiles a Stan program with its data. The source is the name of its file, or its text.
   *
   * @throws InputException that shows the line, or names the data that do not fit
   */
  Model model(String source, ModelData data, Run run);
}
