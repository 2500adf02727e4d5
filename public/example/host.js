/** @file A host page's side of the messages. Copy it, and point the iframe at your own app. */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

addEventListener("message", (/** @type {MessageEvent<import("../contracts/mill-spindle.js").Message>} */ event) => {
  const frame = /** @type {HTMLIFrameElement | null} */ (byId("configurator"));
  // Any window can post to this one, so only the frame is believed.
  if (event.source !== frame?.contentWindow || event.origin !== new URL(frame.src).origin) return;
  byId("silent").hidden = true;

  const message = event.data;
  if (message.type === "mill-spindle:height") {
    frame.style.height = `${message.height}px`;
  } else if (message.type === "mill-spindle:code") {
    byId("current").textContent = message.code ? `${message.code} (${message.verdict})` : "none";
  } else if (message.type === "mill-spindle:enquiry") {
    // A real site would pass the enquiry to its own server here.
    byId("enquiry").textContent = `${message.codes.join(", ")} from ${message.contact.customer ?? "an unnamed customer"}`;
    const href = URL.createObjectURL(new Blob([message.pdf.slice()], { type: "application/pdf" }));
    Object.assign(byId("pdf"), { href, download: message.fileName, hidden: false });
  }
});
