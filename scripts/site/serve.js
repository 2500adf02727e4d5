/** @file Serves a built site until interrupted. Usage: node serve.js <site folder> <port> */
import { serve } from "./server.js";

const [site, port] = process.argv.slice(2);
try {
  const { origin } = await serve({ mounts: new Map([["/", site]]), port: Number(port) });
  console.log(`Mill Spindle Configurator is at ${origin}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}. Choose another, as in PORT=8001 scripts/serve.\n${error}`);
  process.exitCode = 1;
}
