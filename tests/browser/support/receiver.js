/** @file A `test` whose site has an `enquiryUrl`, answered as the test chooses. */
import { buffer } from "node:stream/consumers";
import { STANDS, projectJson } from "./mill.js";
import { expect, test as base } from "./site.js";

export { expect };

export const CONTACT = { projectName: "Rod mill", customer: "Сталь & Söhne", email: "buyer@mill.example" };
export const MILL = projectJson(STANDS.slice(0, 2), { details: CONTACT });

export const test = base.extend({
  /** `posts` holds each request's form. `answer` is `[status, headers, body]`, or a promise of that. */
  receiver: async ({ site, server }, use) => {
    const receiver = { posts: [], answer: [204] };
    site.configure({ enquiryUrl: "enquiry", enquiryEmail: "sales@maker.example" });
    server.handle("enquiry", async (request, response) => {
      const headers = { "Content-Type": request.headers["content-type"] };
      receiver.posts.push(await new Response(await buffer(request), { headers }).formData());
      const [status, own, body] = await receiver.answer;
      response.writeHead(status, own).end(body);
    });
    await use(receiver);
  },
});

export const ids = (receiver) => receiver.posts.map((form) => form.get("id"));

export const reconnect = (page) => page.evaluate(() => dispatchEvent(new Event("online")));

/** The state of each enquiry in the outbox, the newest first. */
export const states = (page) => page.locator(".posted .badge");
