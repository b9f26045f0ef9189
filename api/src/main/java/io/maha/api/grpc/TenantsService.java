package io.maha.api.grpc;

import com.google.protobuf.Empty;
import io.grpc.stub.StreamObserver;
import io.maha.api.admin.Administration;
import io.maha.api.tenants.Quota;
import io.maha.api.v1.IssueTokenRequest;
import io.maha.api.v1.Tenant;
import io.maha.api.v1.TenantList;
import io.maha.api.v1.TenantRef;
import io.maha.api.v1.TenantRequest;
import io.maha.api.v1.TenantsGrpc;
import io.maha.api.v1.Token;
import io.maha.api.v1.TokenList;
import io.maha.api.v1.TokenRef;
import io.maha.api.v1.Usage;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import java.util.Map;

/** What administrators do. */
@GrpcService
@Blocking
public class TenantsService extends TenantsGrpc.TenantsImplBase {
  private final Calls calls;
  private final Administration administration;

  TenantsService(Calls calls, Administration administration) {
    this.calls = calls;
    this.administration = administration;
  }

  @Override
  public void registerTenant(TenantRequest request, StreamObserver<Tenant> call) {
    calls.answer(
        call,
        Tenant.getDefaultInstance(),
        caller ->
            administration.register(
                caller, request.getName(), request.getDisplayName(), quotaOf(request)));
  }

  @Override
  public void listTenants(Empty request, StreamObserver<TenantList> call) {
    calls.answer(
        call,
        TenantList.getDefaultInstance(),
        caller -> Map.of("tenants", administration.list(caller)));
  }

  @Override
  public void getTenant(TenantRef request, StreamObserver<Tenant> call) {
    calls.answer(
        call, Tenant.getDefaultInstance(), caller -> administration.get(caller, request.getName()));
  }

  @Override
  public void changeTenant(TenantRequest request, StreamObserver<Tenant> call) {
    calls.answer(
        call,
        Tenant.getDefaultInstance(),
        caller ->
            administration.change(
                caller,
                request.getName(),
                request.hasDisplayName() ? request.getDisplayName() : null,
                quotaOf(request)));
  }

  @Override
  public void removeTenant(TenantRef request, StreamObserver<Empty> call) {
    calls.acknowledge(call, caller -> administration.remove(caller, request.getName()));
  }

  @Override
  public void getTenantUsage(TenantRef request, StreamObserver<Usage> call) {
    calls.answer(
        call,
        Usage.getDefaultInstance(),
        caller -> administration.usage(caller, request.getName()));
  }

  @Override
  public void issueToken(IssueTokenRequest request, StreamObserver<Token> call) {
    calls.answer(
        call,
        Token.getDefaultInstance(),
        caller ->
            administration.issue(
                caller, request.getTenant(), request.getLabel(), request.getAdmin()));
  }

  @Override
  public void listTokens(TenantRef request, StreamObserver<TokenList> call) {
    calls.answer(
        call,
        TokenList.getDefaultInstance(),
        caller -> Map.of("tokens", administration.tokens(caller, request.getName())));
  }

  @Override
  public void revokeToken(TokenRef request, StreamObserver<Empty> call) {
    calls.acknowledge(
        call, caller -> administration.revoke(caller, request.getTenant(), request.getId()));
  }

  private static Quota.Change quotaOf(TenantRequest request) {
    var quota = request.getQuota();
    return new Quota.Change(
        quota.hasConcurrentRuns() ? quota.getConcurrentRuns() : null,
        quota.hasPeus() ? quota.getPeus() : null,
        quota.hasMemoryBytes() ? quota.getMemoryBytes() : null,
        quota.hasStorageBytes() ? quota.getStorageBytes() : null);
  }
}
