// Describes the editor's `tclscope.*` settings in package.json from the schema of tclscope.json: `npm run settings`.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const MANIFEST = new URL("../package.json", import.meta.url);
const SCHEMA = new URL("../schemas/tclscope.schema.json", import.meta.url);

const readJson = (url) => JSON.parse(readFileSync(url, "utf8"));

/** A group of settings, which the settings editor shows well only as one setting for each member. */
const isGroup = (property) => property.properties !== undefined && property.additionalProperties === false;

function flatten(prefix, properties) {
  return Object.entries(properties).flatMap(([name, property]) => {
    if (name === "$schema") return [];
    if (isGroup(property)) return flatten(`${prefix}.${name}`, property.properties);
    return [[`${prefix}.${name}`, { ...property, scope: "resource" }]];
  });
}

/** The settings that the editor shares with tclscope.json. */
export function projectSettings() {
  const settings = flatten("tclscope", readJson(SCHEMA).properties);
  // The settings editor would go by the alphabet, and put all the diagnostics first.
  return Object.fromEntries(settings.map(([name, setting], order) => [name, { ...setting, order }]));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const manifest = readJson(MANIFEST);
  manifest.contributes.configuration.find((section) => section.id === "project").properties = projectSettings();
  writeFileSync(MANIFEST, JSON.stringify(manifest, null, 2) + "\n");
}
