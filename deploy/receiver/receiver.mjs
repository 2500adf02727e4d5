/**
 * @file An example receiver for `enquiryUrl`. It stores each enquiry in a folder of its own. Needs Node 18.11 or later.
 * Usage: node receiver.mjs FOLDER [PORT]
 */
import { createHash, randomUUID } from "node:crypto";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";

/** The largest request. nginx.conf has the same figure. */
const MOST_BYTES = 32 * 1024 * 1024;

/** A request that must not be sent again as it is. */
class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {import("node:http").IncomingMessage} request
 * @returns {Promise<FormData>}
 */
async function readForm(request) {
  if (request.method !== "POST") throw new Refusal(405, "Only POST is accepted.");
  const type = request.headers["content-type"] ?? "";
  if (!/^multipart\/form-data\b/i.test(type)) throw new Refusal(415, "The body must be multipart/form-data.");
  const chunks = [];
  let size = 0;
  // A browser hears the refusal only if all that it sends is read.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MOST_BYTES) chunks.push(chunk);
  }
  if (size > MOST_BYTES) throw new Refusal(413, `The request is larger than ${MOST_BYTES} bytes.`);
  const body = new Response(Buffer.concat(chunks), { headers: { "Content-Type": type } });
  return body.formData().catch(() => Promise.reject(new Refusal(400, "The form is damaged.")));
}

/**
 * @param {FormData} form
 * @param {string} name
 * @returns {Promise<Buffer>}
 */
async function part(form, name) {
  const value = form.get(name);
  if (!value) throw new Refusal(400, `The part "${name}" is missing.`);
  return typeof value === "string" ? Buffer.from(value) : Buffer.from(await value.arrayBuffer());
}

/**
 * @param {FormData} form
 * @param {string} name
 * @returns {Promise<any>}
 */
async function jsonPart(form, name) {
  const text = (await part(form, name)).toString();
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, `The part "${name}" is not JSON.`);
  }
}

/**
 * @param {FormData} form
 * @returns {Promise<{ id: string, files: Record<string, Buffer | string> }>} The files by our own names, never the sender's.
 */
async function readEnquiry(form) {
  const id = (await part(form, "id")).toString();
  if (!/^[\w-]{1,100}$/.test(id)) throw new Refusal(400, 'The part "id" must be up to 100 letters, digits and hyphens.');
  const [pdf, project] = [await part(form, "pdf"), await part(form, "project")];
  if (pdf.subarray(0, 5).toString() !== "%PDF-") throw new Refusal(400, 'The part "pdf" is not a PDF.');
  const [contact, codes] = [await jsonPart(form, "contact"), await jsonPart(form, "codes")];
  if (!contact?.email && !contact?.phone) throw new Refusal(400, "The contact has no e-mail address and no phone number.");
  const summary = form.has("summary") ? (await part(form, "summary")).toString() : undefined;
  const about = JSON.stringify({ id, received: new Date().toISOString(), contact, codes, summary }, null, 2);
  return { id, files: { "enquiry.pdf": pdf, "project.json": project, "enquiry.json": `${about}\n` } };
}

/**
 * Waits until a file, or the list of a folder's entries, is on the disk.
 * @param {string} path
 * @param {Buffer | string} [content] For a new file. Without it, the path is a folder's.
 * @returns {Promise<void>}
 */
async function saveToDisk(path, content) {
  // Windows cannot sync a folder.
  if (content === undefined && process.platform === "win32") return;
  const handle = await open(path, content === undefined ? "r" : "wx");
  try {
    if (content !== undefined) await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/**
 * Stores all of an enquiry or none of it.
 * @param {string} folder
 * @param {Awaited<ReturnType<typeof readEnquiry>>} enquiry
 * @returns {Promise<boolean>} False for a repeat, which changes nothing.
 */
async function store(folder, { id, files }) {
  // Not mkdtemp, whose folders only their owner can read.
  const draft = join(folder, `.draft-${randomUUID()}`);
  await mkdir(draft);
  try {
    for (const [name, content] of Object.entries(files)) await saveToDisk(join(draft, name), content);
    await saveToDisk(draft);
    // A folder cannot be renamed over one that holds files, so of two repeats at once, one wins.
    await rename(draft, join(folder, createHash("sha256").update(id).digest("hex").slice(0, 24)));
    return true;
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (["ENOTEMPTY", "EEXIST"].includes(/** @type {NodeJS.ErrnoException} */ (error).code ?? "")) return false;
    throw error;
  } finally {
    await saveToDisk(folder);
  }
}

const [folder, port = "8025"] = process.argv.slice(2);
if (!folder || !/^\d+$/.test(port)) {
  console.error("Usage: node receiver.mjs FOLDER [PORT]");
  process.exit(2);
}
// An older Node cannot read a form, and would refuse every enquiry as damaged.
if (process.versions.node.localeCompare("18.11", "en", { numeric: true }) < 0) {
  console.error(`The receiver needs Node 18.11 or later. This is ${process.version}.`);
  process.exit(2);
}
// The group can read what is stored, and others cannot. Unlike chmod, this keeps a folder's setgid bit.
process.umask(0o027);
await mkdir(folder, { recursive: true });

createServer(async (request, response) => {
  /** @type {(status: number, body: object) => void} */
  const answer = (status, body) => void response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
  try {
    const enquiry = await readEnquiry(await readForm(request));
    answer((await store(folder, enquiry)) ? 201 : 200, { id: enquiry.id });
  } catch (error) {
    if (error instanceof Refusal) return answer(error.status, { error: error.message });
    console.error(error);
    // The app keeps the enquiry, and tries again.
    answer(500, { error: "The enquiry could not be stored." });
  }
}).listen(Number(port), "127.0.0.1", () => console.log(`Storing enquiries in ${folder}, from 127.0.0.1:${port}`));
