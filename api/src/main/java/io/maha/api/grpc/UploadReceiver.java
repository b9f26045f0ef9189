package io.maha.api.grpc;

import io.grpc.stub.StreamObserver;
import io.maha.api.tenants.Caller;
import io.maha.api.uploads.Transfer;
import io.maha.api.uploads.Uploads;
import io.maha.api.v1.Upload;
import io.maha.api.v1.UploadPart;
import org.jspecify.annotations.Nullable;

/** Takes the parts of one upload. After a refusal it drops the rest. */
final class UploadReceiver implements StreamObserver<UploadPart> {
  private final Calls calls;
  private final Uploads uploads;
  private final StreamObserver<Upload> call;
  private @Nullable Transfer transfer;
  private boolean over;

  UploadReceiver(Calls calls, Uploads uploads, StreamObserver<Upload> call) {
    this.calls = calls;
    this.uploads = uploads;
    this.call = call;
  }

  @Override
  public void onNext(UploadPart part) {
    if (!over
        && !calls.serve(
            call,
            caller -> transfer(caller, part.getName()).append(part.getData().toByteArray()))) {
      discard();
    }
  }

  @Override
  public void onCompleted() {
    if (!over) {
      calls.answer(call, Upload.getDefaultInstance(), caller -> transfer(caller, "").commit());
    }
    discard();
  }

  @Override
  public void onError(Throwable cause) {
    discard();
  }

  private Transfer transfer(Caller caller, String name) {
    if (transfer == null) {
      transfer = uploads.begin(caller, name);
    }
    return transfer;
  }

  private void discard() {
    over = true;
    if (transfer != null) {
      transfer.close();
    }
  }
}
