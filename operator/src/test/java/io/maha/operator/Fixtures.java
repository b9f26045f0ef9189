package io.maha.operator;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.Pod;
import io.maha.operator.model.Installation;
import io.maha.operator.model.Json;
import io.maha.operator.model.Keyring;
import io.maha.operator.model.RunNames;
import io.maha.spec.validation.SpecValidator;
import java.io.UncheckedIOException;

/** Specs, pods and settings for tests. */
public final class Fixtures {
  public static final RunNames NAMES =
      new RunNames("lab", "manet", "6f1c2a9e-0000-4000-8000-000000000001");
  public static final Keyring KEYS = new Keyring("a key for tests");

  public static final Installation INSTALLATION =
      Installation.parse(
          yaml("""
          namespace: maha
          watchNamespaces: []
          peu:
            image: registry.invalid/peu:1
            imagePullPolicy: IfNotPresent
            defaults: {resources: {requests: {cpu: 100m}}}
            fsGroup: 65532
            javaOptions: []
            peerTimeoutSeconds: 20
            stopTimeoutSeconds: 120
          reserved:
            domains: [kubernetes.io, cncf.io]
            exceptions: [app.kubernetes.io]
            taints: [node-role.kubernetes.io/control-plane]
          store: {endpoint: "http://127.0.0.1:1", waitSeconds: 300}
          """)
              .toString());

  private Fixtures() {}

  public static ObjectNode yaml(String text) {
    try {
      return (ObjectNode) new YAMLMapper().readTree(text);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A run of 1,000 steps on two PEUs, with these fields replaced. */
  public static ObjectNode givenSpec(String fields) {
    ObjectNode spec =
        yaml("{model: {name: manet}, steps: 1000, peus: 2, migration: {heuristic: maha}}");
    return spec.setAll(yaml("{" + fields + "}"));
  }

  /** The same with its defaults, as the API server would store it. */
  public static ObjectNode storedSpec(String fields) {
    return SpecValidator.installed().validate(givenSpec(fields)).resolved();
  }

  public static Pod pod(String name, String node, String status) {
    return Json.MAPPER.convertValue(
        yaml(
            "{metadata: {name: %s}, spec: {nodeName: %s}, status: %s}"
                .formatted(name, node, status)),
        Pod.class);
  }
}
