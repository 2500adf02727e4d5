/** @file Real nginx on loopback, with nothing of the system's configuration. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, startProgram } from "../../cross-browser/support/processes.js";

/** Serves `folder`/www, with the files `included` unchanged in its server block. */
export async function startNginx(folder, ...included) {
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  const configuration = `
    daemon off; master_process off; pid nginx.pid; error_log stderr;
    events {}
    http {
      access_log off; ${temporary.join(" ")}
      server { listen 127.0.0.1:${port}; root www; ${included.map((file) => `include "${file}";`).join(" ")} }
    }`;
  writeFileSync(join(folder, "main.conf"), configuration);
  const url = `http://127.0.0.1:${port}/spindles/`;
  const { stop } = await startProgram(url, ["nginx", "-p", folder, "-c", "main.conf"]);
  return { url, stop };
}
