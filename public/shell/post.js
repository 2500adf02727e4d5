/** @file One attempt to post an enquiry. docs/enquiries.md describes the request. */

/**
 * @typedef {object} Enquiry
 * @property {string} id The same in every attempt.
 * @property {string} fileName The PDF's.
 * @property {ArrayBuffer} pdf
 * @property {string} project A project file's text.
 * @property {string[]} codes
 * @property {string} about JSON from the app, with the letter's `body` among its keys.
 */

/**
 * @typedef {object} Outcome
 * @property {"sent" | "unreachable" | "busy" | "refused" | "redirected" | "fallbackPage"} state
 * @property {number} status The server's, or 0.
 * @property {number} [retryAfterMs]
 */

/**
 * @param {Enquiry} enquiry
 * @returns {number} How long an attempt may take: a minute, and the time of its bytes at 160 kbit/s.
 */
function patienceMs({ pdf, project }) {
  return 60_000 + (pdf.byteLength + project.length) / 20;
}

/**
 * @param {Enquiry} enquiry
 * @returns {FormData}
 */
function form({ id, fileName, pdf, project, codes, about }) {
  const data = new FormData();
  data.set("id", id);
  data.set("contact", JSON.stringify(JSON.parse(project).project.details));
  data.set("codes", JSON.stringify(codes));
  data.set("summary", JSON.parse(about).body);
  data.set("pdf", new Blob([pdf], { type: "application/pdf" }), fileName);
  data.set("project", new Blob([project], { type: "application/json" }), fileName.replace(/pdf$/, "json"));
  return data;
}

/**
 * Many hosts answer any address with their home page and status 200. A script that answers "OK" as `text/html` is no such page.
 * @param {Response} response
 * @param {string} body
 * @returns {boolean}
 */
function isPage(response, body) {
  return (response.headers.get("Content-Type")?.includes("html") ? /<[a-z!]/i : /^\s*<(!doctype html|html)/i).test(body);
}

/**
 * @param {Response} response
 * @returns {number | undefined} The header holds seconds or a date.
 */
function retryAfterMs(response) {
  const value = response.headers.get("Retry-After") ?? "";
  return (/^\d+$/.test(value) ? 1000 * Number(value) : Date.parse(value) - Date.now()) || undefined;
}

/** @type {(status: number) => boolean} 501 and 505 say that the server cannot take such a request at all. */
const isTemporary = (status) => [408, 429].includes(status) || (status >= 500 && ![501, 505].includes(status));

/**
 * Never rejects.
 * @param {string} url
 * @param {Enquiry} enquiry
 * @returns {Promise<Outcome>}
 */
export async function post(url, enquiry) {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), patienceMs(enquiry));
  try {
    // A browser follows most redirects with a GET, which would drop the enquiry and look like a success.
    const response = await fetch(url, { method: "POST", body: form(enquiry), redirect: "manual", signal: patience.signal });
    const { status } = response;
    if (response.type === "opaqueredirect") return { state: "redirected", status };
    if (isTemporary(status)) return { state: "busy", status, retryAfterMs: retryAfterMs(response) };
    if (!response.ok) return { state: "refused", status };
    const body = await response.text();
    return { state: isPage(response, body) && !body.includes(enquiry.id) ? "fallbackPage" : "sent", status };
  } catch {
    return { state: "unreachable", status: 0 };
  } finally {
    clearTimeout(timer);
  }
}
