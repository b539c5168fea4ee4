// Debian's Chromium, and a server on the loopback address that gives it an exported folder and nothing else.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { extname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const modules = fileURLToPath(new URL("../../../build/npm/node_modules/", import.meta.url));

const types = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };
const flags = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-gpu-watchdog",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-sync",
  "--no-pings",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** Serves `extras`, the test's npm packages as /node_modules, and the folder. BURIN_THREE stands in for three. */
async function serve(folder, extras) {
  const server = createServer(async (request, response) => {
    const path = posix.normalize(decodeURIComponent(request.url.split("?")[0]));
    const inModules = path.replace(/^\/node_modules\/three\//, `/node_modules/${process.env.BURIN_THREE ?? "three"}/`);
    const file = path.startsWith("/node_modules/") ? join(modules, "..", inModules) : join(folder, path);
    const body = extras[path] ?? (await readFile(file).catch(() => null));
    response.writeHead(body === null ? 404 : 200, { "content-type": types[extname(path)] ?? "text/plain" });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

/** Calls `action` with a page and the address of index.html. Any error in the page fails it at once. */
export async function withPage(folder, viewport, extras, action) {
  const { chromium } = createRequire(modules)("playwright-core");
  const server = await serve(folder, extras);
  const browser = await chromium.launch({ executablePath: "/usr/bin/chromium", args: flags });
  try {
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(600_000);
    const failure = new Promise((_, reject) => {
      const messages = [];
      const fail = (text) => {
        // The lines that follow often hold the cause.
        messages.push(text);
        setTimeout(() => reject(new Error(messages.join("\n"))), 500);
      };
      page.on("pageerror", (error) => fail(error.stack));
      page.on("console", (message) => {
        if (message.type() === "error" || /GL_INVALID|INVALID_OPERATION/.test(message.text())) {
          fail(message.text());
        }
      });
    });
    await Promise.race([action(page, `http://127.0.0.1:${server.address().port}/index.html`), failure]);
  } finally {
    await browser.close();
    server.close();
  }
}
