// One run in a worker of its own, so that nothing carries over and any run can be ended.
import { RUN_LIMITS, type EndEvent, type RunEvent, type RunRequest } from "../../data/playground-protocol.js";

/** The engine keeps the deadline itself. This is how long after it the page steps in. */
const GRACE_MS = 5000;

let workerAddress: string | undefined;

/** Reports events up to one `end`, never before it returns. Returns a function that stops the run. */
export function startRun(script: string, request: RunRequest, onEvent: (event: RunEvent) => void): () => void {
  let worker: Worker | undefined;
  let hasEnded = false;
  const receive = (event: RunEvent): void => {
    if (hasEnded) return;
    if (event.kind === "end") {
      hasEnded = true;
      clearTimeout(watchdog);
      worker?.terminate();
    }
    onEvent(event);
  };
  const end = (problem: EndEvent["problem"]): void => receive({ kind: "end", problem });
  const failToStart = (reason = "this browser or its host forbids workers"): void =>
    end({ label: "error", message: `The worker failed: ${reason}` });
  const watchdog = setTimeout(
    () => end({ label: "stopped", message: `The run gave no answer within ${RUN_LIMITS.timeoutMs / 1000} seconds.` }),
    RUN_LIMITS.timeoutMs + GRACE_MS,
  );
  try {
    workerAddress ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    worker = new Worker(workerAddress);
    worker.addEventListener("message", ({ data }: MessageEvent<RunEvent>) => receive(data));
    worker.addEventListener("error", ({ message }) => failToStart(message));
    worker.postMessage(request);
  } catch (error) {
    queueMicrotask(() => failToStart(String(error)));
  }
  return () => end({ label: "stopped", message: "You stopped the run." });
}
