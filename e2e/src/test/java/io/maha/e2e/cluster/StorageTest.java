package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The stores that a spec can name in place of the chart's. */
class StorageTest {
  @RegisterExtension final Lab lab = new Lab();

  /** Returns the run's uid. */
  private String resumes(String checkpoint) {
    Run run = lab.start("stored", Spec.ENDLESS.with("checkpoint: {" + checkpoint + "}"));
    run.awaitProgress(1, 0);
    run.losesNoWorkTo(() -> run.patch("peus: 2"));
    run.patch("suspend: true");
    run.awaitReason("Suspended", "Suspended");
    return run.resource().getMetadata().getUid();
  }

  @Test
  void aRunResumesFromItsOwnFolderOfAClaim() {
    lab.claim("mine");
    String uid = resumes("volumeClaim: mine");
    lab.idlePod("reader", "", "persistentVolumeClaim: {claimName: mine}");
    assertThat(lab.kubectl("exec", "reader", "--", "ls", "/data/maha/" + uid)).isNotBlank();
  }

  @Test
  void aRunResumesFromItsOwnFolderOfABucket() {
    lab.idlePod("s3", "app: s3", "emptyDir: {}");
    lab.kubectl("expose", "pod/s3", "--port=9000");
    lab.kubectl(
        "create",
        "secret",
        "generic",
        "s3",
        "--from-literal=maha-access-key-id=tester",
        "--from-literal=maha-secret-access-key=for-tests");
    Cluster.copy(lab.namespace(), "s3", "/data/s3proxy.jar", "e2e/target/dependency/s3proxy.jar");
    String properties =
        """
        s3proxy.endpoint=http://0.0.0.0:9000
        s3proxy.authorization=aws-v4
        s3proxy.identity=tester
        s3proxy.credential=for-tests
        jclouds.provider=filesystem
        jclouds.filesystem.basedir=/data/buckets
        """;
    Cluster.write(lab.namespace(), "s3", "/data/properties", properties);
    String start =
        "cd /data; mkdir -p buckets/runs; java -Xmx128m -XX:TieredStopAtLevel=1"
            + " -jar s3proxy.jar --properties properties >log 2>&1 &";
    lab.kubectl("exec", "s3", "--", "sh", "-c", start);
    Cluster.await("the S3 server listens")
        .pollInterval(Duration.ofSeconds(2))
        .until(
            () -> lab.kubectl("exec", "s3", "--", "cat", "/data/log"),
            log -> log.contains("Started"));

    String uid =
        resumes(
            "s3: {endpoint: 'http://s3:9000', bucket: runs, prefix: a/b, credentialsSecret: s3}");
    assertThat(lab.kubectl("exec", "s3", "--", "ls", "/data/buckets/runs/a/b/" + uid)).isNotBlank();
  }
}
