package io.maha.api.backend.kubernetes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import io.maha.api.tenants.Quota;
import io.maha.api.tenants.Tenant;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/**
 * Against an API server that forbids the first requests for a quota. It is not fabric8's mock,
 * which answers a server-side apply with 415.
 */
class NamespacesTest {
  private static final String FORBIDDEN =
      "{\"apiVersion\": \"v1\", \"kind\": \"Status\", \"code\": 403, \"message\": \"is"
          + " forbidden\"}";

  private final AtomicInteger refusalsLeft = new AtomicInteger();
  private final List<String> applied = new CopyOnWriteArrayList<>();

  @Test
  void waitsForItsRoleBindingToTakeEffect() throws IOException {
    ensureDespite(2);

    assertThat(applied)
        .containsExactly("namespaces", "rolebindings", "resourcequotas", "networkpolicies");
  }

  @Test
  void reportsARefusalThatLasts() {
    assertThatThrownBy(() -> ensureDespite(Integer.MAX_VALUE))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("is forbidden");
  }

  private void ensureDespite(int refusals) throws IOException {
    refusalsLeft.set(refusals);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    Config config = Config.empty();
    config.setMasterUrl("http://127.0.0.1:" + server.getAddress().getPort());
    try (KubernetesClient client = new KubernetesClientBuilder().withConfig(config).build()) {
      new Namespaces(client, new Settings.Cluster("maha", "maha-api", "tenant-", "key"))
          .ensure(new Tenant("ada", "Ada", Quota.USUAL, Instant.EPOCH));
    } finally {
      server.stop(0);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    String[] path = exchange.getRequestURI().getPath().split("/", -1);
    String resource = path[path.length - 2];
    byte[] body = exchange.getRequestBody().readAllBytes();
    if (exchange.getRequestMethod().equals("GET")) {
      reply(exchange, 404, "{}".getBytes(UTF_8));
    } else if (resource.equals("resourcequotas") && refusalsLeft.getAndDecrement() > 0) {
      reply(exchange, 403, FORBIDDEN.getBytes(UTF_8));
    } else {
      applied.add(resource);
      reply(exchange, 200, body);
    }
  }

  private static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
