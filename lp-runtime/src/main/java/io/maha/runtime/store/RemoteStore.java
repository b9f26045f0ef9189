package io.maha.runtime.store;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** What the stores behind HTTP share: blobs in parts, and faults that name their place. */
abstract class RemoteStore implements BlobStore {
  private final String place;

  RemoteStore(String place) {
    this.place = place;
  }

  abstract PartsOutput.Upload upload(String name);

  abstract Http.Answer get(String name, Map<String, String> headers) throws IOException;

  abstract List<String> names() throws IOException;

  abstract void remove(String name) throws IOException;

  @Override
  public final void put(String name, Content content) throws IOException {
    try {
      PartsOutput.upload(content, upload(BlobNames.checked(name)));
    } catch (IOException e) {
      throw fault("write", name, e);
    }
  }

  @Override
  public final InputStream open(String name) throws IOException {
    return new RangesInput(place + "/" + BlobNames.checked(name), headers -> get(name, headers));
  }

  @Override
  public final List<String> list() throws IOException {
    try {
      return names().stream().filter(BlobNames::isValid).toList();
    } catch (IOException e) {
      throw fault("list", "", e);
    }
  }

  @Override
  public final void delete(String name) throws IOException {
    try {
      remove(BlobNames.checked(name));
    } catch (IOException e) {
      throw fault("delete", name, e);
    }
  }

  private IOException fault(String action, String name, IOException e) {
    return new IOException(
        "cannot " + action + " " + place + "/" + name + ": " + e.getMessage(), e);
  }
}
