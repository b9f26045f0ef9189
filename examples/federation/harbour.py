"""A federate that watches the harbour's mouth, and has each buoy that drifts in towed out."""

import queue
import sys
from pathlib import Path

import grpc

PROTOCOL = Path(__file__).resolve().parents[2] / "control/src/main/protobuf"
sys.path.append(str(PROTOCOL))
messages, services = grpc.protos_and_services("maha/federation/v1/federation.proto")

LOOKAHEAD = 1.0
TIME_STEP = 10.0


def watch(channel: grpc.Channel) -> None:
    requests: queue.SimpleQueue[object] = queue.SimpleQueue()

    def ask(**request: object) -> None:
        requests.put(messages.Request(**request))

    ask(join={"name": "harbour", "lookahead": LOOKAHEAD})
    ask(publish="Tow")
    ask(subscribe={"class_name": "Buoy", "region": {"max_x": 10, "max_y": 100}})
    callbacks = services.FederationStub(channel).Session(iter(requests.get, None))

    sighted = set()
    for callback in callbacks:
        if callback.HasField("notice"):
            notice = callback.notice
            print(f"{notice.time:7.2f} buoy {notice.object} at {notice.x:.1f}, {notice.y:.1f}")
            sighted.add(notice.object)
            continue
        now = callback.granted.time if callback.HasField("granted") else callback.joined.time
        print(f"{now:7.2f} granted", flush=True)
        for buoy in sorted(sighted):
            ask(send={"time": now + LOOKAHEAD, "class_name": "Tow", "values": {"buoy": buoy}})
        sighted.clear()
        ask(advance_to=now + TIME_STEP)


def main() -> None:
    address = sys.argv[1] if len(sys.argv) > 1 else "127.0.0.1:7500"
    with grpc.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
        try:
            grpc.channel_ready_future(channel).result(timeout=60)
            watch(channel)
        except grpc.FutureTimeoutError:
            sys.exit(f"no run listens on {address}")
        except grpc.RpcError as error:
            sys.exit(f"the federation ended: {error.details()}")


if __name__ == "__main__":
    main()
