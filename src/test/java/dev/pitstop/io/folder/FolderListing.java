package dev.pitstop.io.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;

/** What the filter of a batch makes of all the files below a folder. */
public final class FolderListing {
  private FolderListing() {}

  public static InstanceFolder of(Path folder) {
    List<Path> all = new ArrayList<>();
    InstanceFolder.walk(folder, all, new HashSet<>());
    InstanceFileFilter filter = new InstanceFileFilter(all, true);
    return new InstanceFolder(
        InstanceFolder.among(all),
        all.stream().map(filter::skipped).filter(Objects::nonNull).toList());
  }
}
