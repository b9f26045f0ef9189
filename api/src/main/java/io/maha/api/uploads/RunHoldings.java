package io.maha.api.uploads;

import java.util.Set;

/** What a tenant's runs hold on the disk. */
public interface RunHoldings {
  /** The hashes of the uploads that unfinished runs were submitted with. */
  Set<String> uploadsInUse(String tenant);

  /** The size of all the runs' own files. */
  long storedBytes(String tenant);
}
