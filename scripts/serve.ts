// Usage: serve.ts FOLDER PORT

import { serve } from "./site/server.ts";

const [folder, port] = process.argv.slice(2);
try {
  await serve(folder, Number(port));
  console.log(`Eyrie is at http://localhost:${port}/ (Ctrl+C ends it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port} (${String(error)}). Choose another: make serve PORT=8123`);
  process.exitCode = 1;
}
