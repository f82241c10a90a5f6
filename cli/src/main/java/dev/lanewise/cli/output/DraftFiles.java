package dev.lanewise.cli.output;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lanewise.cli.refusal.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Temporary files beside their targets. All are renamed once all are whole; a failure or a signal
 * before that deletes them, and leaves earlier files as they were.
 */
final class DraftFiles implements AutoCloseable {
  private final List<Draft> drafts = new ArrayList<>();
  private final Thread hook = new Thread(this::discard);
  private boolean discarded;

  private record Draft(Path file, FileChannel channel, Path target, boolean kept) {}

  DraftFiles() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Opens the file that will become {@code target}, or what that links to. */
  FileChannel create(Path target) throws IOException {
    return open(target, true);
  }

  /** Opens a file for passing use, on the disk that must have room for {@code target} anyway. */
  FileChannel scratch(Path target) throws IOException {
    return open(target, false);
  }

  private synchronized FileChannel open(Path name, boolean kept) throws IOException {
    checkAlive();
    boolean exists = Files.exists(name);
    if (exists && !Files.isRegularFile(name)) {
      throw new Refusal(name, "exists and is not a regular file");
    }
    if (exists && !Files.isWritable(name)) {
      throw new Refusal(name, "permission denied");
    }
    Path target = exists ? name.toRealPath() : name;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path file = target.resolveSibling(".lanewise-" + unique + ".tmp");
    FileChannel channel = FileChannel.open(file, CREATE_NEW, READ, WRITE);
    drafts.add(new Draft(file, channel, target, kept));
    if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
    }
    return channel;
  }

  synchronized void commit() {
    checkAlive();
    // A network file system may report a full disk as late as on closing.
    forEachKept(draft -> draft.channel.close());
    forEachKept(draft -> Files.move(draft.file, draft.target, StandardCopyOption.ATOMIC_MOVE));
  }

  private interface Step {
    void apply(Draft draft) throws IOException;
  }

  private void forEachKept(Step step) {
    for (Draft draft : drafts) {
      try {
        if (draft.kept) {
          step.apply(draft);
        }
      } catch (IOException e) {
        throw new Refusal(draft.target, e);
      }
    }
  }

  private void checkAlive() {
    if (discarded) {
      throw new Refusal("interrupted");
    }
  }

  private synchronized void discard() {
    discarded = true;
    drafts.forEach(draft -> draft.file.toFile().delete());
  }

  @Override
  public void close() {
    try {
      for (Draft draft : drafts) {
        draft.channel.close();
      }
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IOException | IllegalStateException e) {
      // The drafts are given up, or the JVM is ending: all that is left to do is delete them.
    } finally {
      discard();
    }
  }
}
