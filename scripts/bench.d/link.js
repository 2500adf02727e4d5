/** @file A slow link to a loopback server. Unlike the browser's throttle, it also slows a service worker. */
import { once } from "node:events";
import { connect, createServer } from "node:net";

const BITS_PER_SECOND = 1.6e6;
const ROUND_TRIP_MS = 150;
const PACKET = 1460;

/**
 * All connections share the downlink, and each pays one round trip to open.
 * @param {number} port
 * @returns {Promise<{ origin: string, stop: () => void }>}
 */
export async function slowLink(port) {
  let freeAt = 0;
  /** @type {Set<import("node:net").Socket>} */
  const sockets = new Set();
  const proxy = createServer((browser) => {
    const [server, openAt] = [connect(port, "127.0.0.1"), performance.now() + ROUND_TRIP_MS];
    let [up, down] = [Promise.resolve(), Promise.resolve()];
    /** @type {(queue: Promise<void>, at: number, act: () => void) => Promise<void>} Keeps the order. */
    const after = (queue, at, act) =>
      queue.then(async () => {
        if (at > performance.now()) await new Promise((resolve) => setTimeout(resolve, at - performance.now()));
        act();
      });
    browser.on("data", (data) => {
      up = after(up, Math.max(performance.now(), openAt) + ROUND_TRIP_MS / 2, () => server.write(data));
    });
    server.on("data", (/** @type {Buffer} */ data) => {
      for (let start = 0; start < data.length; start += PACKET) {
        const packet = data.subarray(start, start + PACKET);
        freeAt = Math.max(freeAt, performance.now()) + (packet.length * 8000) / BITS_PER_SECOND;
        down = after(down, freeAt + ROUND_TRIP_MS / 2, () => browser.write(packet));
      }
    });
    server.on("close", () => void down.then(() => browser.end()));
    browser.on("close", () => server.destroy());
    for (const socket of [browser, server]) sockets.add(socket.setNoDelay().on("error", () => socket.destroy()));
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (proxy.address());
  return {
    origin: `http://127.0.0.1:${address.port}`,
    stop() {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
