package org.aleator.api.facade;

import java.util.function.Consumer;
import java.util.function.Function;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;

/** What has been said so far of a command that is yet to run. */
record Call(
    Facade platform,
    Settings settings,
    Arguments arguments,
    Consumer<String> warnings,
    Consumer<Result<?>> results) {
  static Call on(Facade platform) {
    return new Call(
        platform,
        Settings.defaults(),
        Arguments.none(),
        warning -> System.getLogger("org.aleator").log(System.Logger.Level.WARNING, warning),
        result -> {});
  }

  Call with(Settings other) {
    return new Call(platform, other, arguments, warnings, results);
  }

  /** With these as the only values of the option. */
  Call with(String option, Object... values) {
    Arguments all = arguments.without(option);
    for (Object value : values) {
      all = all.and(option, value);
    }
    return new Call(platform, settings, all, warnings, results);
  }

  /** The valid result of the command. */
  Result<?> result(String command) {
    return valid(platform.call(settings, command, arguments));
  }

  <A> A answer(String command, Class<A> type) {
    return type.cast(result(command).answer());
  }

  /** The valid answer of typed work. */
  <A> A run(Function<Run, A> work) {
    return valid(platform.run(settings, work)).answer();
  }

  private <A> Result<A> valid(Result<A> result) {
    results.accept(result);
    result.answer();
    result.warnings().forEach(warnings);
    return result;
  }
}
