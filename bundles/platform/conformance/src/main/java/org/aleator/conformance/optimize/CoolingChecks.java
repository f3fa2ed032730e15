package org.aleator.conformance.optimize;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.optimize.CoolingSchedule;
import org.osgi.service.component.annotations.Component;

/** It starts at the first temperature, and stays within it. */
@Component
@Algorithm(name = "cooling", summary = "Starts at the first temperature, and stays within it")
public final class CoolingChecks implements Conformance<CoolingSchedule> {
  @Override
  public Class<CoolingSchedule> kind() {
    return CoolingSchedule.class;
  }

  @Override
  public void check(CoolingSchedule cooling, Checks checks) {
    checks.known(
        "the first stage", run -> Checks.near("its share", cooling.share(0, 50, 1e-3), 1, 1e-12));
    checks.known(
        "the later stages",
        run ->
            Checks.require(
                IntStream.range(1, 50)
                    .mapToDouble(stage -> cooling.share(stage, 50, 1e-3))
                    .allMatch(share -> share >= 0 && share <= 1),
                "a share is not between 0 and 1"));
  }
}
