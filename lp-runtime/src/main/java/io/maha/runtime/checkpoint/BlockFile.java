package io.maha.runtime.checkpoint;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/**
 * A blob as a series of blocks, so that it is never whole in memory and nothing is decoded before
 * it is checked. A block is its length, its bytes, and the CRC-32C of the blob's name and all bytes
 * so far. An empty block ends the blob.
 */
final class BlockFile {
  private static final int BLOCK_BYTES = 256 << 10;

  private BlockFile() {}

  private static CRC32C checksumFor(String name) {
    CRC32C checksum = new CRC32C();
    checksum.update(name.getBytes(StandardCharsets.UTF_8));
    return checksum;
  }

  static final class Writer {
    final Encoder block = new Encoder();
    private final DataOutputStream out;
    private final CRC32C checksum;

    Writer(String name, OutputStream out) {
      this.out = new DataOutputStream(out);
      this.checksum = checksumFor(name);
    }

    /** Called between records, which never span blocks. */
    void endRecord() throws IOException {
      if (block.length() >= BLOCK_BYTES) {
        writeBlock();
      }
    }

    void finish() throws IOException {
      if (block.length() > 0) {
        writeBlock();
      }
      writeBlock();
    }

    private void writeBlock() throws IOException {
      checksum.update(block.bytes(), 0, block.length());
      out.writeInt(block.length());
      out.write(block.bytes(), 0, block.length());
      out.writeInt((int) checksum.getValue());
      block.clear();
    }
  }

  static final class Reader {
    private final String name;
    private final DataInputStream in;
    private final CRC32C checksum;
    private final Decoder block;

    Reader(String name, InputStream in, Decoder block) {
      this.name = name;
      this.in = new DataInputStream(in);
      this.checksum = checksumFor(name);
      this.block = block;
    }

    /** The decoder, at the next record. */
    Decoder nextRecord() throws IOException {
      if (!block.hasMore() && !readBlock()) {
        throw new IOException(name + " ends early");
      }
      return block;
    }

    void finish() throws IOException {
      if (block.hasMore() || readBlock()) {
        throw new IOException(name + " is longer than it should be");
      }
    }

    private boolean readBlock() throws IOException {
      try {
        int length = in.readInt();
        // Grows with what is really there, so a damaged length cannot exhaust the heap.
        byte[] bytes = in.readNBytes(Math.max(length, 0));
        checksum.update(bytes);
        if (in.readInt() != (int) checksum.getValue() || bytes.length != length) {
          throw new IOException(name + " fails its checksum");
        }
        block.wrap(bytes, length);
        return length > 0;
      } catch (EOFException e) {
        throw new IOException(name + " is cut short", e);
      }
    }
  }
}
