// Requests to other servers, with each way of failing put in words.

const MAX_BYTES = 128 << 20;
/** A longer delay overflows `setTimeout`, which then fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** `fetch` refuses an address with a user and password, so they move to a header. */
function takeCredentials(address: URL): Record<string, string> {
  if (!address.username) return {};
  const bytes = `${address.username}:${address.password}`.replaceAll(/%([0-9a-f]{2})/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  address.username = address.password = "";
  return { Authorization: `Basic ${btoa(bytes)}` };
}

async function readAtMost(response: Response, limit: number, onData: () => void): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  let size = 0;
  const refuse = async () => {
    await reader?.cancel();
    throw new RangeError(`the answer is larger than the limit of ${limit >> 20} MB`);
  };
  if (Number(response.headers.get("Content-Length")) > limit) await refuse();
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    onData();
    size += next.value.length;
    if (size > limit) await refuse();
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** A request with a body is a POST. It sends no cookies and no referrer. The time-out counts silence. */
export async function httpRequest(
  url: string,
  contentType: string | undefined,
  body: Uint8Array<ArrayBuffer> | undefined,
  timeoutSeconds: number,
  followsRedirects: boolean,
  cancel: AbortSignal,
): Promise<Uint8Array> {
  if (!/^https?:\/\//i.test(url)) throw new Error("the address must start with https:// or http://");
  const address = new URL(url);
  const headers = { ...(contentType ? { "Content-Type": contentType } : {}), ...takeCredentials(address) };
  const silence = new AbortController();
  const timeout = silence.signal;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = () => {
    clearTimeout(timer);
    timer = setTimeout(() => silence.abort(), Math.min(timeoutSeconds * 1000, MAX_DELAY_MS));
  };
  try {
    restartTimer();
    const response = await fetch(address, {
      ...(body === undefined ? {} : { method: "POST", body }),
      headers,
      credentials: "omit",
      referrerPolicy: "no-referrer",
      redirect: followsRedirects ? "follow" : "manual",
      signal: AbortSignal.any([timeout, cancel]),
    });
    if (response.type === "opaqueredirect") {
      throw new Error("the server redirects to another address, which a browser does not reveal; use the final address");
    }
    if (!response.ok) throw new Error(`the server answered HTTP ${response.status} ${response.statusText}`.trim());
    return await readAtMost(response, MAX_BYTES, restartTimer);
  } catch (error) {
    if (timeout.aborted) throw new Error(`the request timed out after ${timeoutSeconds} s`, { cause: error });
    if (!(error instanceof TypeError)) throw error;
    // A browser does not tell a page which of these it was.
    throw new Error("the server cannot be reached, or does not allow requests from web pages (CORS)", { cause: error });
  } finally {
    clearTimeout(timer);
  }
}
