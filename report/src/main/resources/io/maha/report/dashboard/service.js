// The REST API. openapi.yaml describes the types in full.

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} name
 * @property {string} model
 * @property {string} phase
 * @property {string} message
 * @property {number} peus
 * @property {number} lpsPerPeu
 * @property {number} step
 * @property {number} percent
 * @property {number} lcr
 * @property {number} migrations
 * @property {number} restarts
 * @property {number} coreSeconds
 * @property {string} [digest]
 * @property {string} createdAt
 * @property {number} version
 *
 * @typedef {{name: string, bytes: number}} Stored A file of a run, or an upload.
 * @typedef {{field: string, message: string}} FieldError
 */

const TOKEN = "maha-token";
const RETRY_MILLIS = 2000;

export const session = {
  refusal: "",
  onRefusal() {},
  token: () => sessionStorage.getItem(TOKEN) ?? "",
  /** @param {string} token */
  begin(token) {
    sessionStorage.setItem(TOKEN, token);
    this.refusal = "";
  },
};

export class Refusal extends Error {
  /** @param {{status: number, detail: string, errors?: FieldError[]}} problem */
  constructor({ status, detail, errors = [] }) {
    super(detail);
    this.status = status;
    this.errors = errors;
  }
}

/** @param {Run} run */
export function hasEnded(run) {
  return ["Complete", "Failed", "Cancelled"].includes(run.phase);
}

/**
 * @param {string} path below /api/v1/
 * @param {RequestInit & {headers?: Record<string, string>}} [options]
 */
export async function request(path, options = {}) {
  const headers = { ...options.headers, Authorization: `Bearer ${session.token()}` };
  const response = await fetch(`api/v1/${path}`, { ...options, headers });
  if (response.ok || response.status === 304) return response;
  const { status } = response;
  const refusal = new Refusal(
    await response.json().catch(() => ({ status, detail: `The server answered ${status}.` })),
  );
  if (status === 401) {
    session.begin("");
    session.refusal = `Refused: ${refusal.message}.`;
    session.onRefusal();
  }
  throw refusal;
}

/** @type {(...parameters: Parameters<typeof request>) => Promise<any>} */
export const json = async (path, options) => (await request(path, options)).json();

/**
 * Makes a function that fetches a resource, and gives undefined if it has not changed since.
 * @param {string} path
 * @param {AbortSignal} signal
 */
export function changes(path, signal) {
  let tag = '""';
  return async () => {
    const response = await request(path, { signal, headers: { "If-None-Match": tag } });
    tag = response.headers.get("ETag") ?? tag;
    return response.status === 304 ? undefined : response.json();
  };
}

/** @param {number} millis */
export function pause(millis) {
  return new Promise((resolve) => setTimeout(resolve, millis));
}

/**
 * Waits out a fault that may pass, such as a restart of the service, and throws any other.
 * @param {unknown} error
 * @param {AbortSignal} signal
 */
export async function outwait(error, signal) {
  const passing = error instanceof Refusal ? error.status >= 429 : error instanceof TypeError;
  if (!passing) throw error;
  await pause(RETRY_MILLIS);
  signal.throwIfAborted();
}

/**
 * Shows each state of a run until it ends. An EventSource could not send the token.
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {(run: Run) => void} shown
 */
export async function watch(id, signal, shown) {
  /** @type {Record<string, string>} */
  const headers = {};
  for (;;) {
    try {
      const { body } = await request(`runs/${id}/events`, { signal, headers });
      const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
      let rest = "";
      for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
        const lines = (rest + part.value).split("\n");
        rest = lines.pop() ?? "";
        for (const line of lines.filter((line) => line.startsWith("data:"))) {
          /** @type {Run} */
          const run = JSON.parse(line.slice("data:".length));
          headers["Last-Event-ID"] = String(run.version);
          shown(run);
          if (hasEnded(run)) return;
        }
      }
      await pause(RETRY_MILLIS);
    } catch (error) {
      await outwait(error, signal);
    }
  }
}

/**
 * Saves a file. A plain link could not send the token.
 * @param {string} path
 * @param {string} name
 */
export async function download(path, name) {
  const content = await (await request(path)).blob();
  // Under its own type, a tenant's page could be opened as one of this origin.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
