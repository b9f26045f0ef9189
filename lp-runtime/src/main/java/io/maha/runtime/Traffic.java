package io.maha.runtime;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;

/**
 * What entities and LPs sent each other over some steps.
 *
 * @param local interactions within an LP
 * @param remote interactions between LPs
 * @param networkBytes frames between PEUs, without Aeron's and UDP's headers
 * @param ipcBytes frames between the LPs of a PEU
 */
public record Traffic(
    long local, long remote, long migrations, long networkBytes, long ipcBytes, Overhead overhead) {
  public static final Traffic NONE = new Traffic(0, 0, 0, 0, 0);

  public Traffic(long local, long remote, long migrations, long networkBytes, long ipcBytes) {
    this(local, remote, migrations, networkBytes, ipcBytes, Overhead.NONE);
  }

  public Traffic plus(Traffic other) {
    return new Traffic(
        local + other.local,
        remote + other.remote,
        migrations + other.migrations,
        networkBytes + other.networkBytes,
        ipcBytes + other.ipcBytes,
        overhead.plus(other.overhead));
  }

  public void write(Encoder out) {
    out.putCount(local);
    out.putCount(remote);
    out.putCount(migrations);
    out.putCount(networkBytes);
    out.putCount(ipcBytes);
    overhead.write(out);
  }

  public static Traffic read(Decoder in) {
    return new Traffic(
        in.getCount(),
        in.getCount(),
        in.getCount(),
        in.getCount(),
        in.getCount(),
        Overhead.read(in));
  }

  /** The local communication ratio. With no interactions, none was remote, so it is 1. */
  public double lcr() {
    return remote == 0 ? 1 : (double) local / (local + remote);
  }
}
