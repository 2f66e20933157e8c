// Bundles the extension and the Goal panel's page into dist/, with the licences of the packages that they contain.
import { build } from "esbuild";
import * as fs from "node:fs";
import * as path from "node:path";

const common = { bundle: true, minify: true, metafile: true, outdir: "dist", logLevel: "warning" };

function notice(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|thirdpartynotices)/i.test(file));
  if (files.length === 0) {
    throw new Error(`${folder} is bundled, but has no licence file to ship with it.`);
  }
  const texts = files.sort().map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
  return [`==== ${name} ${version} (${license}) ====`, ...texts].join("\n\n");
}

fs.rmSync("dist", { recursive: true, force: true });
const bundles = await Promise.all([
  build({ ...common, entryPoints: ["src/extension.ts"], platform: "node", target: "node20", external: ["vscode"] }),
  build({ ...common, entryPoints: ["webview/panel.ts", "webview/panel.css"], target: "es2022" }),
]);

const inputs = bundles.flatMap((bundle) => Object.keys(bundle.metafile.inputs));
const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
const serverNotices = fs.readFileSync("../../packaging/third-party-notices.txt", "utf8");
fs.writeFileSync("dist/third-party-notices.txt", [...[...packages].sort().map(notice), serverNotices].join("\n\n"));
fs.copyFileSync("../../examples/tour.eq", "dist/tour.eq");
