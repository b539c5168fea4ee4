// Packs a project as Godot's web build takes it: a .pck file of format 2.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

function words(...numbers) {
  return Buffer.from(Uint32Array.from(numbers).buffer);
}

/** `extras` are further files, by their path in the project. */
export function packProject(folder, extras) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  const files = [...paths.map((path) => [path, readFileSync(join(folder, path))]), ...Object.entries(extras)];
  let offset = 0;
  const directory = files.flatMap(([path, bytes]) => {
    const name = Buffer.from(`res://${path}`);
    const entry = [words(name.length), name, words(offset, 0, bytes.length, 0), Buffer.alloc(16), words(0)];
    offset += bytes.length;
    return entry;
  });
  const headerSize = 100;
  const contentsStart = headerSize + Buffer.concat(directory).length;
  const header = [Buffer.from("GDPC"), words(2, 4, 0, 0, 0, contentsStart, 0), Buffer.alloc(64), words(files.length)];
  return Buffer.concat([...header, ...directory, ...files.map(([, bytes]) => bytes)]);
}
