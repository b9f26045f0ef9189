package io.maha.runtime.load;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.RoutingMode;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.util.List;
import java.util.Map;

/**
 * Starts Hazelcast as one member with clients, which spares a run the seconds that members take to
 * join. Neither looks for, or reports to, any address that it was not given.
 */
final class HazelcastNodes {
  private static final int RETRY_MILLIS = 100;
  private static final int PROBE_MILLIS = 1000;

  private static final Map<String, String> COMMON =
      Map.of(
          "hazelcast.phone.home.enabled", "false",
          "hazelcast.socket.bind.any", "false",
          "hazelcast.discovery.enabled", "false",
          "hazelcast.logging.type", "none",
          "hazelcast.shutdownhook.enabled", "false");

  /** The map holds a few numbers, so one of everything is enough. */
  private static final List<String> MEMBER_COUNTS =
      List.of(
          "hazelcast.partition.count",
          "hazelcast.operation.thread.count",
          "hazelcast.operation.generic.thread.count",
          "hazelcast.operation.response.thread.count",
          "hazelcast.io.thread.count",
          "hazelcast.event.thread.count",
          "hazelcast.clientengine.thread.count",
          "hazelcast.clientengine.query.thread.count");

  private static final List<String> CLIENT_COUNTS =
      List.of(
          "hazelcast.client.event.thread.count",
          "hazelcast.client.io.input.thread.count",
          "hazelcast.client.io.output.thread.count",
          "hazelcast.client.response.thread.count",
          "hazelcast.client.internal.executor.pool.size");

  private HazelcastNodes() {}

  static HazelcastInstance start(HazelcastSettings settings)
      throws IOException, InterruptedException {
    // Parts of Hazelcast log before they have seen a configuration.
    System.setProperty("hazelcast.logging.type", "none");
    if (settings.peu() == 0) {
      return Hazelcast.newHazelcastInstance(member(settings));
    }
    ClientConfig config = client(settings);
    awaitMember(settings);
    return HazelcastClient.newHazelcastClient(config);
  }

  static Config member(HazelcastSettings settings) {
    Config config = new Config().setClusterName(settings.clusterName());
    COMMON.forEach(config::setProperty);
    MEMBER_COUNTS.forEach(name -> config.setProperty(name, "1"));
    config.setProperty("hazelcast.local.localAddress", settings.bindAddress());
    config.setProperty("hazelcast.wait.seconds.before.join", "0");
    config.setProperty("hazelcast.health.monitoring.level", "OFF");
    config.setProperty("hazelcast.slow.operation.detector.enabled", "false");
    config.getMetricsConfig().setEnabled(false);
    config.getJetConfig().setEnabled(false);
    config.getManagementCenterConfig().setDataAccessEnabled(false);
    config.getMapConfig("default").setBackupCount(0).setStatisticsEnabled(false);
    forbidJavaSerialization(config.getSerializationConfig());

    NetworkConfig network = config.getNetworkConfig();
    network.setPort(settings.port()).setPortAutoIncrement(false).setReuseAddress(true);
    network.getJoin().getAutoDetectionConfig().setEnabled(false);
    network.getJoin().getMulticastConfig().setEnabled(false);
    network.getJoin().getTcpIpConfig().setEnabled(false);
    return config;
  }

  static ClientConfig client(HazelcastSettings settings) {
    ClientConfig config = new ClientConfig().setClusterName(settings.clusterName());
    COMMON.forEach(config::setProperty);
    CLIENT_COUNTS.forEach(name -> config.setProperty(name, "1"));
    config.setProperty(
        "hazelcast.client.invocation.timeout.seconds",
        Long.toString(Math.max(1, settings.timeout().toSeconds())));
    config.getMetricsConfig().setEnabled(false);
    config.setBackupAckToClientEnabled(false);
    forbidJavaSerialization(config.getSerializationConfig());

    String host = settings.host().contains(":") ? "[" + settings.host() + "]" : settings.host();
    config.getNetworkConfig().addAddress(host + ":" + settings.port()).setRedoOperation(true);
    config.getNetworkConfig().getAutoDetectionConfig().setEnabled(false);
    config.getNetworkConfig().getClusterRoutingConfig().setRoutingMode(RoutingMode.SINGLE_MEMBER);
    config
        .getConnectionStrategyConfig()
        .getConnectionRetryConfig()
        .setInitialBackoffMillis(RETRY_MILLIS)
        .setMaxBackoffMillis(PROBE_MILLIS)
        .setClusterConnectTimeoutMillis(settings.timeout().toMillis());
    return config;
  }

  private static void forbidJavaSerialization(SerializationConfig config) {
    JavaSerializationFilterConfig filter = new JavaSerializationFilterConfig();
    // An empty list would allow everything.
    filter.setDefaultsDisabled(true).getWhitelist().addClasses(Void.class.getName());
    config.setJavaSerializationFilterConfig(filter).setCheckClassDefErrors(false);
  }

  /** Waits for the name to resolve and the port to open, and says which did not. */
  private static void awaitMember(HazelcastSettings settings)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + settings.timeout().toNanos();
    while (true) {
      try (Socket probe = new Socket(Proxy.NO_PROXY)) {
        probe.connect(new InetSocketAddress(settings.host(), settings.port()), PROBE_MILLIS);
        return;
      } catch (IOException e) {
        if (System.nanoTime() - deadline > 0) {
          throw e;
        }
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }
}
