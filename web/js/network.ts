// Sends a program's request, and puts each way it can fail into words.

const MAX_BYTES = 128 << 20;
/** A longer delay overflows `setTimeout`, which then fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** The time-out counts from the last sign of life, as in EAGLE. A body makes it a POST. */
export async function send(
  address: string,
  timeoutSeconds: number,
  contentType?: string,
  body?: Uint8Array<ArrayBuffer>,
): Promise<Uint8Array> {
  const url = new URL(address);
  const headers = new Headers(contentType ? { "Content-Type": contentType } : {});
  if (url.username) {
    const bytes = `${url.username}:${url.password}`.replace(/%([0-9a-f]{2})/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
    headers.set("Authorization", `Basic ${btoa(bytes)}`);
    url.username = url.password = "";
  }

  const control = new AbortController();
  const giveUp = () => control.abort(new Error(`timed out: ${url.host} was silent for ${timeoutSeconds} s`));
  let timer = 0;
  const restartTimer = () => {
    clearTimeout(timer);
    timer = window.setTimeout(giveUp, Math.min(timeoutSeconds * 1000, MAX_DELAY_MS));
  };

  try {
    restartTimer();
    const response = await fetch(url, {
      ...(body ? { method: "POST", body } : {}),
      headers,
      credentials: "omit",
      referrerPolicy: "no-referrer",
      signal: control.signal,
    });
    if (!response.ok) throw new Error(`HTTP ${response.status} ${response.statusText}`.trim());
    let size = 0;
    const watch = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, output) {
        restartTimer();
        size += chunk.length;
        if (size > MAX_BYTES) control.abort(new Error(`the response is larger than ${MAX_BYTES >> 20} MB`));
        output.enqueue(chunk);
      },
    });
    return new Uint8Array(await new Response(response.body?.pipeThrough(watch)).arrayBuffer());
  } catch (error) {
    if (control.signal.aborted) throw control.signal.reason;
    throw error instanceof TypeError ? new Error(whyBlocked(url), { cause: error }) : error;
  } finally {
    clearTimeout(timer);
  }
}

/** Browsers report all of these alike. */
function whyBlocked(url: URL): string {
  if (!navigator.onLine) return "this computer is offline";
  const isMixed = location.protocol === "https:" && url.protocol === "http:";
  const mixed = isMixed ? ", or the browser blocks http: from an https: page" : "";
  return `${url.host} does not allow requests from web pages (CORS), or cannot be reached${mixed}`;
}
