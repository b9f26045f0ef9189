package io.maha.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.maha.control.StoreLocation;
import java.io.IOException;
import java.net.URI;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStoreContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Against S3Proxy on loopback, which checks signatures. */
class S3StoreTest extends BlobStoreContract {
  private static BlobStoreContext backend;
  private static S3Proxy server;

  @BeforeAll
  static void start() throws Exception {
    backend =
        ContextBuilder.newBuilder("transient")
            .credentials("id", "key")
            .build(BlobStoreContext.class);
    backend.getBlobStore().createContainerInLocation(null, "bucket");
    server =
        S3Proxy.builder()
            .blobStore(backend.getBlobStore())
            .endpoint(URI.create("http://127.0.0.1:0"))
            .awsAuthentication(AuthenticationType.AWS_V4, "id", "key")
            .build();
    server.start();
  }

  @AfterAll
  static void stop() throws Exception {
    server.stop();
    backend.close();
  }

  private static BlobStore store(String bucket, String run, String key) {
    URI endpoint = URI.create("http://127.0.0.1:" + server.getPort());
    return new S3Store(
        new StoreLocation.S3(endpoint, "us-east-1", bucket, "maha//" + run),
        "id",
        key,
        Http.DEADLINE);
  }

  @Override
  BlobStore store(String run) {
    return store("bucket", run, "key");
  }

  @Test
  void listsBeyondOnePage() throws IOException {
    var blobs = backend.getBlobStore();
    for (int i = 0; i < 1005; i++) {
      blobs.putBlob(
          "bucket", blobs.blobBuilder("maha/" + run + "/b" + i).payload(new byte[1]).build());
    }
    assertThat(store(run).list()).hasSize(1005).doesNotHaveDuplicates();
  }

  @Test
  void passesOnTheServersRefusal() {
    assertThatIOException()
        .isThrownBy(() -> store("bucket", run, "wrong").put("a", out -> out.write(1)))
        .withMessageContainingAll("/bucket/maha/" + run + "/a", "403", "SignatureDoesNotMatch");
    assertThatIOException()
        .isThrownBy(() -> store("absent", run, "key").list())
        .withMessageContaining("NoSuchBucket");
  }
}
