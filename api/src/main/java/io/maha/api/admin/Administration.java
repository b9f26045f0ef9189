package io.maha.api.admin;

import io.maha.api.backend.Backend;
import io.maha.api.common.Checks;
import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import io.maha.api.runs.Runs;
import io.maha.api.runs.Usage;
import io.maha.api.tenants.Caller;
import io.maha.api.tenants.Quota;
import io.maha.api.tenants.Tenant;
import io.maha.api.tenants.Tenants;
import io.maha.api.tenants.Token;
import io.maha.api.tenants.Tokens;
import io.maha.api.uploads.Uploads;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Registers tenants and issues their tokens. Every call refuses a caller who is no admin. */
@Singleton
public final class Administration {
  private static final Logger LOG = Logger.getLogger(Administration.class);

  /** It ends the name of a namespace. */
  private static final Pattern NAME = Pattern.compile("[a-z0-9]([-a-z0-9]{0,30}[a-z0-9])?");

  private final Settings settings;
  private final Tenants tenants;
  private final Tokens tokens;
  private final Uploads uploads;
  private final Runs runs;
  private final Backend backend;

  Administration(
      Settings settings,
      Tenants tenants,
      Tokens tokens,
      Uploads uploads,
      Runs runs,
      Backend backend) {
    this.settings = settings;
    this.tenants = tenants;
    this.tokens = tokens;
    this.uploads = uploads;
    this.runs = runs;
    this.backend = backend;
  }

  /** Issues an administrator's token if there would be none, or if one was asked for. */
  public Optional<String> firstToken() {
    boolean needed = settings.newToken() || (settings.adminToken().isEmpty() && !tokens.hasAdmin());
    return needed
        ? Optional.ofNullable(tokens.issue(Tenants.DEFAULT, "printed at start", true).token())
        : Optional.empty();
  }

  public synchronized Tenant register(
      Caller caller,
      @Nullable String name,
      @Nullable String displayName,
      Quota.@Nullable Change quota) {
    check(caller);
    String given = Checks.required("name", name);
    if (!NAME.matcher(given).matches()) {
      throw Refusal.malformed(
          "name",
          "must be up to 32 lower-case letters, digits and '-', with a letter or digit at each"
              + " end");
    }
    Tenant tenant =
        new Tenant(
            given, Checks.text("displayName", displayName), Quota.USUAL.with(quota), Json.now());
    if (tenants.has(given)) {
      throw Refusal.of(Refusal.Kind.CONFLICT, "name", "is registered already");
    }
    return save(caller, tenant);
  }

  public List<Tenant> list(Caller caller) {
    check(caller);
    return tenants.all();
  }

  public Tenant get(Caller caller, String name) {
    check(caller);
    return tenants.get(name);
  }

  /** Runs that hold more than a lower quota go on, unless it is storage. */
  public synchronized Tenant change(
      Caller caller, String name, @Nullable String displayName, Quota.@Nullable Change quota) {
    Tenant old = get(caller, name);
    return save(
        caller,
        new Tenant(
            name,
            displayName == null ? old.displayName() : Checks.text("displayName", displayName),
            old.quota().with(quota),
            old.createdAt()));
  }

  /** Takes its tokens, uploads, usage and namespace with it, but never a run. */
  public synchronized void remove(Caller caller, String name) {
    Tenant tenant = get(caller, name);
    if (name.equals(Tenants.DEFAULT) || name.equals(caller.tenant())) {
      throw new Refusal(
          Refusal.Kind.CONFLICT, "neither the default tenant nor your own can be removed");
    }
    if (runs.anyOf(name)) {
      throw new Refusal(Refusal.Kind.CONFLICT, name + " still has runs; delete them first");
    }
    backend.retire(tenant);
    tokens.of(name).forEach(token -> tokens.revoke(name, token.id()));
    tenants.remove(name);
    uploads.sweep(name);
    LOG.infof("An administrator of %s removed the tenant %s", caller.tenant(), name);
  }

  public Usage usage(Caller caller, String name) {
    return runs.usage(get(caller, name).name());
  }

  public synchronized Token issue(
      Caller caller, String tenant, @Nullable String label, boolean admin) {
    Token token = tokens.issue(get(caller, tenant).name(), Checks.text("label", label), admin);
    LOG.infof(
        "An administrator of %s issued the token %s for %s", caller.tenant(), token.id(), tenant);
    return token;
  }

  public List<Token> tokens(Caller caller, String tenant) {
    return tokens.of(get(caller, tenant).name());
  }

  public synchronized void revoke(Caller caller, String tenant, String id) {
    tokens.revoke(get(caller, tenant).name(), id);
    LOG.infof("An administrator of %s revoked the token %s of %s", caller.tenant(), id, tenant);
  }

  private Tenant save(Caller caller, Tenant tenant) {
    backend.prepare(tenant);
    tenants.save(tenant);
    LOG.infof(
        "An administrator of %s gave the tenant %s %s",
        caller.tenant(), tenant.name(), tenant.quota());
    return tenant;
  }

  private static void check(Caller caller) {
    if (!caller.admin()) {
      throw new Refusal(Refusal.Kind.FORBIDDEN, "this needs an administrator's token");
    }
  }
}
