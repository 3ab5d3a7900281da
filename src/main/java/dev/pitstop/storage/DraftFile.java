package dev.pitstop.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * New content that is written beside a file, and takes the file's name by an atomic rename. So the
 * file is either as it was or complete, however the process ends.
 *
 * @param target the file, with any link followed
 * @param path where the content is until it is committed
 */
public record DraftFile(Path target, Path path) implements Closeable {
  /** A draft with a random name. Files.createTempFile would let only the owner read the file. */
  public static DraftFile beside(Path file, String prefix, String suffix) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    // A rename needs only the folder's permission, and would override the file's.
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return new DraftFile(target, target.resolveSibling(prefix + random + suffix));
  }

  /** Creates the draft. The caller closes the stream before it commits. */
  public OutputStream open() throws IOException {
    return Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
  }

  /** Puts the draft in the file's place, with the permissions that the file had. */
  public void commit() throws IOException {
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
    }
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** As {@link #commit}, but the content reaches the disk first, so a power cut loses nothing. */
  public void commitDurably() throws IOException {
    // Not through a channel, which an interrupt would close.
    try (RandomAccessFile written = new RandomAccessFile(path.toFile(), "rw")) {
      written.getFD().sync();
    }
    commit();
    try (FileChannel folder = FileChannel.open(target.resolveSibling(""))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows and some network file systems cannot open a folder; they order renames themselves.
    }
  }

  /** Removes the draft, unless it was committed. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
