package dev.lanewise.cli;

import dev.lanewise.cli.output.Outputs.ClosedPipe;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

/** Tells a closed pipe from a full disk. The system's message would depend on the locale. */
final class StandardOutput extends OutputStream {
  private static final int TYPE = 0170000;
  private static final int PIPE = 0010000;
  private static final int SOCKET = 0140000;

  private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw isPipe(e) ? new ClosedPipe() : e;
    }
  }

  private static boolean isPipe(IOException failure) {
    try {
      int type = (Integer) Files.getAttribute(Console.STANDARD_OUTPUT, "unix:mode") & TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return String.valueOf(failure.getMessage()).contains("pipe");
    }
  }
}
