package io.maha.api.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Empty;
import io.grpc.stub.StreamObserver;
import io.maha.api.common.Disk;
import io.maha.api.runs.Outputs;
import io.maha.api.runs.Runs;
import io.maha.api.uploads.Uploads;
import io.maha.api.v1.Catalogue;
import io.maha.api.v1.Chunk;
import io.maha.api.v1.Document;
import io.maha.api.v1.FileList;
import io.maha.api.v1.FileRef;
import io.maha.api.v1.GetLogsRequest;
import io.maha.api.v1.ListRunsRequest;
import io.maha.api.v1.Logs;
import io.maha.api.v1.Result;
import io.maha.api.v1.Run;
import io.maha.api.v1.RunPage;
import io.maha.api.v1.RunRef;
import io.maha.api.v1.ScaleRunRequest;
import io.maha.api.v1.SimulationsGrpc;
import io.maha.api.v1.SubmitRunRequest;
import io.maha.api.v1.Upload;
import io.maha.api.v1.UploadList;
import io.maha.api.v1.UploadPart;
import io.maha.api.v1.UploadRef;
import io.maha.api.v1.Usage;
import io.maha.api.v1.Validation;
import io.maha.api.v1.WatchRunRequest;
import io.maha.report.Report;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What tenants do. */
@GrpcService
@Blocking
public class SimulationsService extends SimulationsGrpc.SimulationsImplBase {
  private final Calls calls;
  private final Runs runs;
  private final Outputs outputs;
  private final Uploads uploads;
  private final io.maha.api.runs.Catalogue catalogue;

  SimulationsService(
      Calls calls,
      Runs runs,
      Outputs outputs,
      Uploads uploads,
      io.maha.api.runs.Catalogue catalogue) {
    this.calls = calls;
    this.runs = runs;
    this.outputs = outputs;
    this.uploads = uploads;
    this.catalogue = catalogue;
  }

  @Override
  public void submitRun(SubmitRunRequest request, StreamObserver<Run> call) {
    calls.answer(
        call,
        Run.getDefaultInstance(),
        caller ->
            runs.submit(
                    caller, request.getDocumentBytes().toByteArray(), request.getIdempotencyKey())
                .run());
  }

  @Override
  public void validateRun(Document request, StreamObserver<Validation> call) {
    calls.answer(
        call,
        Validation.getDefaultInstance(),
        caller -> runs.validate(caller, request.getDocumentBytes().toByteArray()));
  }

  @Override
  public void listRuns(ListRunsRequest request, StreamObserver<RunPage> call) {
    calls.answer(
        call,
        RunPage.getDefaultInstance(),
        caller ->
            runs.list(
                caller,
                new Runs.Filter(request.getPhase(), request.getModel(), request.getName()),
                request.hasPageSize() ? request.getPageSize() : null,
                request.getPageToken()));
  }

  @Override
  public void getRun(RunRef request, StreamObserver<Run> call) {
    calls.answer(call, Run.getDefaultInstance(), caller -> runs.get(caller, request.getId()));
  }

  @Override
  public void watchRun(WatchRunRequest request, StreamObserver<Run> call) {
    calls.serve(
        call,
        caller ->
            Streams.watch(
                runs.watch(
                    caller,
                    request.getId(),
                    request.hasAfterVersion() ? request.getAfterVersion() : null),
                call));
  }

  @Override
  public void suspendRun(RunRef request, StreamObserver<Run> call) {
    calls.answer(call, Run.getDefaultInstance(), caller -> runs.suspend(caller, request.getId()));
  }

  @Override
  public void resumeRun(RunRef request, StreamObserver<Run> call) {
    calls.answer(call, Run.getDefaultInstance(), caller -> runs.resume(caller, request.getId()));
  }

  @Override
  public void scaleRun(ScaleRunRequest request, StreamObserver<Run> call) {
    calls.answer(
        call,
        Run.getDefaultInstance(),
        caller -> runs.scale(caller, request.getId(), request.getPeus()));
  }

  @Override
  public void cancelRun(RunRef request, StreamObserver<Run> call) {
    calls.answer(call, Run.getDefaultInstance(), caller -> runs.cancel(caller, request.getId()));
  }

  @Override
  public void deleteRun(RunRef request, StreamObserver<Empty> call) {
    calls.acknowledge(call, caller -> runs.delete(caller, request.getId()));
  }

  @Override
  public void getDocument(RunRef request, StreamObserver<Document> call) {
    calls.answer(
        call,
        Document.getDefaultInstance(),
        caller -> Map.of("document", text(outputs.document(caller, request.getId()))));
  }

  @Override
  public void getLogs(GetLogsRequest request, StreamObserver<Logs> call) {
    calls.answer(
        call,
        Logs.getDefaultInstance(),
        caller ->
            Map.of(
                "text",
                outputs.logs(
                    caller, request.getId(), request.hasTail() ? request.getTail() : null)));
  }

  @Override
  public void getResult(RunRef request, StreamObserver<Result> call) {
    calls.answer(
        call,
        Result.getDefaultInstance(),
        caller -> Map.of("json", text(outputs.file(caller, request.getId(), Report.RESULT))));
  }

  @Override
  public void listFiles(RunRef request, StreamObserver<FileList> call) {
    calls.answer(
        call,
        FileList.getDefaultInstance(),
        caller -> Map.of("files", outputs.list(caller, request.getId())));
  }

  @Override
  public void downloadFile(FileRef request, StreamObserver<Chunk> call) {
    calls.serve(
        call,
        caller -> Streams.download(outputs.file(caller, request.getId(), request.getName()), call));
  }

  @Override
  public void listUploads(Empty request, StreamObserver<UploadList> call) {
    calls.answer(
        call,
        UploadList.getDefaultInstance(),
        caller -> Map.of("uploads", uploads.list(caller.tenant())));
  }

  @Override
  public void downloadUpload(UploadRef request, StreamObserver<Chunk> call) {
    calls.serve(
        call,
        caller -> Streams.download(uploads.contentNamed(caller.tenant(), request.getName()), call));
  }

  @Override
  public void deleteUpload(UploadRef request, StreamObserver<Empty> call) {
    calls.acknowledge(call, caller -> uploads.delete(caller.tenant(), request.getName()));
  }

  @Override
  public void getCatalogue(Empty request, StreamObserver<Catalogue> call) {
    calls.answer(call, Catalogue.getDefaultInstance(), caller -> catalogue);
  }

  @Override
  public void getUsage(Empty request, StreamObserver<Usage> call) {
    calls.answer(call, Usage.getDefaultInstance(), caller -> runs.usage(caller.tenant()));
  }

  @Override
  public StreamObserver<UploadPart> putUpload(StreamObserver<Upload> call) {
    return new UploadReceiver(calls, uploads, call);
  }

  private static String text(Path file) {
    return new String(Disk.unchecked(() -> Files.readAllBytes(file)), UTF_8);
  }
}
