// Starts one service of web/workers/binaries, and lets its messages in between slices of its work.

interface Start {
  script: string;
  module: WebAssembly.Module;
  service: string;
}

const early: Uint8Array[] = [];
let deliver: (message: Uint8Array) => void = (message) => early.push(message);

function post(view: Uint8Array, attachment?: unknown) {
  const message = view.slice();
  const transfer: Transferable[] = [message.buffer];
  const bulk = ArrayBuffer.isView(attachment) ? attachment.buffer : attachment;
  if (bulk instanceof ArrayBuffer || bulk instanceof ImageBitmap) transfer.push(bulk);
  postMessage({ message, attachment }, { transfer });
}

// Unlike a timer, a message is not delayed.
const { port1, port2 } = new MessageChannel();
let isScheduled = false;

function schedule() {
  if (!isScheduled) port2.postMessage(null);
  isScheduled = true;
}

function listen(receive: (message: Uint8Array) => void, work: () => boolean) {
  port1.addEventListener("message", () => {
    isScheduled = false;
    if (work()) schedule();
  });
  port1.start();
  deliver = (message) => {
    receive(message);
    schedule();
  };
  queueMicrotask(() => early.splice(0).forEach(deliver));
}

async function start({ script, module, service }: Start) {
  Object.assign(globalThis, { eyrieWorker: { serviceName: () => service, post, listen, schedule } });
  const binary = await import(script);
  await binary.default({ module_or_path: module });
}

addEventListener("message", ({ data }: MessageEvent<Start | Uint8Array>) => {
  if (data instanceof Uint8Array) deliver(data);
  else start(data).catch(reportError);
});
