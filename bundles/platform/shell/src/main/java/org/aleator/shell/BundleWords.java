package org.aleator.shell;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.aleator.internal.BundleSupplier;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * What Gogo's own commands on bundles need: every area started, and bundles named by id or name.
 */
record BundleWords(BundleContext context) implements Converter {
  private static final Pattern LOOKS_AT_BUNDLES =
      Pattern.compile(
          "(^|[(;{|])\\s*(felix:)?(lb|start|stop|headers|inspect|which|refresh|resolve|bundlelevel)\\b(?!\\s*=)|\\$\\.context");

  /** Areas start when they are first used, which is too late for a statement that looks at them. */
  void prepareFor(String statement) {
    ServiceReference<BundleSupplier> supplier =
        LOOKS_AT_BUNDLES.matcher(statement).find()
            ? context.getServiceReference(BundleSupplier.class)
            : null;
    if (supplier != null) {
      context.getService(supplier).supplyAll();
    }
  }

  @Override
  public @Nullable Object convert(Class<?> wanted, Object given) {
    if (wanted != Bundle.class) {
      return null;
    }
    String word = given.toString();
    return Arrays.stream(context.getBundles())
        .filter(
            bundle ->
                word.equals(Long.toString(bundle.getBundleId()))
                    || word.equals(bundle.getSymbolicName()))
        .reduce((older, newer) -> newer)
        .orElse(null);
  }

  @Override
  public @Nullable CharSequence format(Object value, int level, Converter escape) {
    return null;
  }
}
