package org.aleator.api.hypothesis;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Tests a table of counts. */
@ConsumerType
@Kind(name = "table-test", summary = "Tests a table of counts", byDefault = "chi-square")
public interface TableTest {
  /** The test. For two rows and two columns, "greater" says that the odds ratio exceeds 1. */
  TestResult test(ContingencyTable table, TestSettings settings, Run run);
}
