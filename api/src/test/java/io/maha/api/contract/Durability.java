package io.maha.api.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** The check that nothing is lost, for any database. */
public final class Durability {
  private static final String SAVING = OwnModel.DAWDLING + "  checkpoint: {everySeconds: 1}\n";

  private Durability() {}

  /** Kills one service and stops the next, each during a run, and asks the third for all. */
  public static void check(Maha maha) throws Exception {
    Rest admin;
    Rest ada;
    Rest revoked;
    String done;
    String result;
    String running;
    String queued;
    String stopped;
    try (Served first = new Served(maha, "--allow-code")) {
      admin = first.admin();
      ada = admin.newTenant("{\"concurrentRuns\": 1}");
      String tokens = "tenants/" + ada.tenant() + "/tokens";
      JsonNode token = admin.post(tokens, "").json();
      revoked = ada.with(token.path("token").asText());
      done = ada.submit(Specs.SMALL);
      OwnModel.upload(ada);
      running = ada.submit(SAVING);
      ada.awaitRun(running, run -> run.path("step").asLong() > 12);
      result = ada.get("runs/" + done + "/result").text();
      // The last changes before the end are those that a lazy database would lose.
      ada.send("PUT", "uploads/kept", "a,b").is(200);
      admin.send("DELETE", tokens + "/" + token.path("id").asText(), "").is(204);
      queued = ada.post("runs", Specs.SMALL, "Idempotency-Key", "k").json().path("id").asText();
      first.kill();
    }

    try (Served second = new Served(maha, "--allow-code")) {
      assertThat(second.admin().token()).as("a second first token").isEmpty();
      Rest again = second.admin().with(ada.token());
      stopped = again.submit(OwnModel.DAWDLING);
      again.awaitRun(stopped, run -> run.path("step").asLong() > 1);
    }

    try (Served third = new Served(maha, "--allow-code")) {
      Rest again = third.admin().with(ada.token());
      for (String id : List.of(running, stopped)) {
        assertThat(again.awaitPhase(id, "Complete").path("digest").asText())
            .isEqualTo(OwnModel.digest(maha.folder()));
        assertThat(again.get("runs/" + id + "/files/steps.csv").text().lines())
            .hasSize(OwnModel.STEPS + 1);
      }
      assertThat(again.awaitPhase(queued, "Complete").path("digest"))
          .isEqualTo(Answer.parse(result).path("digest"));
      again.post("runs", Specs.SMALL, "Idempotency-Key", "k").is(200);
      assertThat(again.get("runs/" + done + "/result").text()).isEqualTo(result);
      assertThat(again.get("uploads/kept").text()).isEqualTo("a,b");
      again.with(revoked.token()).get("runs").refused(401);
      JsonNode usage = again.with(admin.token()).get("tenants/" + again.tenant() + "/usage").json();
      double ofRuns =
          again.get("runs").json().findValues("coreSeconds").stream()
              .mapToDouble(JsonNode::asDouble)
              .sum();
      assertThat(usage.path("coreSeconds").asDouble()).isPositive().isCloseTo(ofRuns, within(0.01));
      assertThat(usage.at("/quota/concurrentRuns").asInt()).isEqualTo(1);
    }
  }
}
