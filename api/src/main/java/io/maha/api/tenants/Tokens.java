package io.maha.api.tenants;

import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.database.Database;
import io.maha.control.Secret;
import io.maha.spec.code.Sha256;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The tokens that are valid, by their hashes. A secret has 256 random bits, so needs no salt. */
@Singleton
public final class Tokens {
  static final String PREFIX = "maha_";

  private static final int ID_LENGTH = 12;

  private final Database database;
  private final Map<String, Token> byHash = new ConcurrentHashMap<>();

  public Tokens(Database database) {
    this.database = database;
    byHash.putAll(
        database.read(
            handle ->
                handle
                    .select("SELECT sha256, record FROM tokens")
                    .map(
                        (row, unused) ->
                            Map.entry(row.getString(1), Json.read(row.getString(2), Token.class)))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
  }

  public Token issue(String tenant, String label, boolean admin) {
    String secret = PREFIX + Secret.generate();
    String hash = Sha256.of(secret);
    Token kept =
        new Token(
            Secret.generate().substring(0, ID_LENGTH), tenant, label, admin, Json.now(), null);
    database.write(
        handle ->
            handle.execute(
                "INSERT INTO tokens (sha256, tenant, record) VALUES (?, ?, ?)",
                hash,
                tenant,
                Json.write(kept)));
    byHash.put(hash, kept);
    return new Token(kept.id(), tenant, label, admin, kept.createdAt(), secret);
  }

  public List<Token> of(String tenant) {
    return byHash.values().stream()
        .filter(token -> token.tenant().equals(tenant))
        .sorted(Comparator.comparing(Token::createdAt))
        .toList();
  }

  public boolean hasAdmin() {
    return byHash.values().stream().anyMatch(Token::admin);
  }

  public void revoke(String tenant, String id) {
    String hash =
        byHash.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().tenant().equals(tenant) && entry.getValue().id().equals(id))
            .map(Map.Entry::getKey)
            .findAny()
            .orElseThrow(() -> Refusal.notFound("token", id));
    database.write(handle -> handle.execute("DELETE FROM tokens WHERE sha256 = ?", hash));
    byHash.remove(hash);
  }

  Optional<Caller> holderOf(String secret) {
    String hash = Sha256.of(secret);
    return Optional.ofNullable(byHash.get(hash))
        .map(token -> new Caller(token.tenant(), token.admin(), () -> byHash.containsKey(hash)));
  }
}
