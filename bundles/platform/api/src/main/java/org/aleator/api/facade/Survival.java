package org.aleator.api.facade;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.survival.CoxFit;
import org.aleator.api.survival.CoxModel;
import org.aleator.api.survival.PredictedSurvival;
import org.aleator.api.survival.SurvivalCurves;

/**
 * Censored times, as the {@code survival} commands treat them. An event is a column or an
 * expression that is 1 for an event and 0 for a censored time.
 */
public final class Survival extends Request<Survival> {
  Survival(Call call) {
    super(call, Survival::new);
  }

  /** With intervals at this level. */
  public Survival level(double level) {
    return option("level", level);
  }

  /** Kaplan-Meier curves, for a formula such as {@code "time ~ group"} or {@code "time ~ 1"}. */
  public SurvivalCurves curves(Table data, String formula, String event) {
    return of(data, formula, event).answer("survival:curve", SurvivalCurves.class);
  }

  /** Cox's proportional hazards. */
  public CoxFit cox(Table data, String formula, String event) {
    return of(data, formula, event).answer("survival:cox", CoxFit.class);
  }

  private Call of(Table data, String formula, String event) {
    return call.with("data", data).with("formula", formula).with("event", event);
  }

  /**
   * The survival of new rows at these times, with intervals at this level. For one row, {@link
   * CoxModel#survival} needs no job.
   */
  public PredictedSurvival predict(CoxModel model, Table rows, double level, double... times) {
    return call.run(
        run -> model.curves(rows, Optional.of(times).filter(some -> some.length > 0), level, run));
  }

  /** The fit as JSON, which {@link #load} and {@code survival:predict} read. */
  public String save(CoxFit fit) {
    return SavedFits.text(call, fit);
  }

  /** Writes the fit as JSON, and leaves the stream open. */
  public void save(CoxFit fit, OutputStream out) {
    SavedFits.write(call, fit, out);
  }

  /** The model of the fit that {@link #save} or the command's {@code --out} wrote. */
  public CoxModel load(String saved) {
    return load(SavedFits.stream(saved));
  }

  /** Reads a fit to the end of the stream, and leaves it open. */
  public CoxModel load(InputStream in) {
    return SavedFits.model(call, in, CoxModel.class, "a Cox fit");
  }
}
