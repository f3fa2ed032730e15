package org.aleator.api.facade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.platform.Settings;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.api.result.Result;

/** Fits as the JSON that {@code --out FILE.json} writes, and that the predict commands read. */
final class SavedFits {
  private SavedFits() {}

  static void write(Call call, Object fit, OutputStream out) {
    Fields fields = call.platform().run(Settings.seeded(0), run -> fit).fields();
    Result<Optional<IOException>> written =
        call.platform()
            .run(
                Settings.defaults(),
                run -> {
                  try {
                    run.use(Format.class, "json").write(fields, out, run);
                    out.flush();
                    return Optional.empty();
                  } catch (IOException e) {
                    return Optional.of(e);
                  }
                });
    if (written.answer().isPresent()) {
      throw new UncheckedIOException(written.answer().get());
    }
  }

  static String text(Call call, Object fit) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    write(call, fit, text);
    return text.toString(UTF_8);
  }

  static InputStream stream(String saved) {
    return new ByteArrayInputStream(saved.getBytes(UTF_8));
  }

  static Fields read(InputStream in, Run run) {
    return (Fields) run.use(Converter.class, "document").convert(in, run);
  }

  /**
   * The saved model, which must be of this type. What that is called goes into the message if it is
   * not.
   */
  static <M extends FittedModel> M model(Call call, InputStream in, Class<M> type, String what) {
    FittedModel model = call.run(run -> FittedModel.read(read(in, run), run));
    if (!type.isInstance(model)) {
      throw new InputException("What was saved is not " + what + ".");
    }
    return type.cast(model);
  }
}
