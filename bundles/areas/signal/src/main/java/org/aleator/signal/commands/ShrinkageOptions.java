package org.aleator.signal.commands;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.signal.Basis;
import org.aleator.api.signal.Shrinkage;
import org.aleator.signal.images.GreyPng;

/** The options that denoising and compression share. */
public record ShrinkageOptions(
    SignalOptions samples,
    @Option("The orthonormal transform") Basis transform,
    @Option("A PNG file to write the outcome to") Optional<String> imageOut) {
  void writeImage(Shrinkage.Reconstruction rebuilt, Run run) {
    imageOut
        .filter(file -> rebuilt.verdict().isOk())
        .ifPresent(file -> GreyPng.write(rebuilt.signal(), file, run));
  }
}
