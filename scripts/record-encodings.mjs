// Asks tclsh8.6 how it converts every code and character, and records where that differs from iconv-lite.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { format } from "prettier";

const FOLDER = "server/src/interpreter/encodings";
const WITHOUT_TABLE = /^(utf-8|unicode|identity|iso2022.*)$/;

/** Where the library has the set under another name, or as part of a larger one. */
const SOURCES = {
  "euc-cn": { name: "gbk" },
  "gb2312-raw": { name: "gbk", plane: [] },
  gb12345: { name: "gbk", plane: [] },
  jis0208: { name: "euc-jp", plane: [] },
  jis0212: { name: "euc-jp", plane: [0x8f] },
  ksc5601: { name: "euc-kr", plane: [] },
  macJapan: { name: "shiftjis" },
};

/** Prints three lines of numbers: the lead bytes, the character of each code, and the code of each character. */
const PROBE = String.raw`
set name $env(ENCODING)
proc decode {bytes} { encoding convertfrom $::name $bytes }
proc encode {character} { encoding convertto $::name $character }
proc characterOf {bytes} {
    set text [decode $bytes]
    set standsForItself [expr {[string index $text 0] eq [string index $bytes 0]}]
    if {[string length $text] != 1 || ($standsForItself && [encode $text] ne $bytes)} { return 0 }
    return [scan $text %c]
}
for {set byte 0} {$byte < 256} {incr byte} { lappend leads [expr {[decode [binary format c $byte]] eq ""}] }
for {set code 0} {$code < 65536} {incr code} {
    if {[lindex $leads [expr {$code >> 8}]]} {
        lappend characters [characterOf [binary format S $code]]
    } else {
        lappend characters [expr {$code < 256 ? [characterOf [binary format c $code]] : 0}]
    }
    lappend codes [scan [binary encode hex [encode [format %c $code]]] %x]
}
puts $leads\n$characters\n$codes
`;

function loadRuntime() {
  const contents = `export * from "./library-table"; export * from "./table-encoding"; export * from "iconv-lite";`;
  const options = { stdin: { contents, resolveDir: FOLDER }, bundle: true, platform: "node", write: false };
  const module = { exports: {} };
  new Function("module", "require", buildSync(options).outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

const { libraryTable, invert, encodingExists } = loadRuntime();
const hexadecimal = (number) => number.toString(16);

function tclsh(script, environment = {}) {
  const options = { input: script, env: { ...process.env, ...environment }, encoding: "utf8", maxBuffer: 1 << 24 };
  return execFileSync("tclsh8.6", options).trim();
}

/** The longest runs of indices that are `wanted` at both ends and `allowed` in between. */
function runs(length, wanted, allowed = wanted) {
  const found = [];
  let open = false;
  for (let index = 0; index < length; index++) {
    if (!wanted(index)) open &&= allowed(index);
    else if (open) found.at(-1)[1] = index;
    else open = found.push([index, index]) > 0;
  }
  return found;
}

function ranges(found) {
  return found.map((run) => run.map(hexadecimal).join("-")).join(" ") || undefined;
}

function differencesOf(name) {
  const lines = tclsh(PROBE, { ENCODING: name }).split("\n");
  const [leads, characters, codes] = lines.map((line) => line.split(" ").map(Number));
  const source = SOURCES[name] ?? (encodingExists(name) ? { name } : undefined);
  const library = source ? libraryTable(source, leads) : characters.map(() => 0);
  const fallback = codes[0xffff];
  const inverse = invert(characters);

  const isUnmapped = (code) => characters[code] === 0;
  const surplus = runs(characters.length, (code) => isUnmapped(code) && library[code] !== 0, isUnmapped);
  const changed = runs(characters.length, (code) => !isUnmapped(code) && library[code] !== characters[code]);
  const changedEntries = changed.map(([first, last]) => [
    hexadecimal(first),
    String.fromCharCode(...characters.slice(first, last + 1)),
  ]);
  const irregular = codes.flatMap((code, character) =>
    character === 0 || code === (inverse[character] || fallback)
      ? []
      : `${hexadecimal(character)}:${hexadecimal(code)}`,
  );
  return {
    source,
    leads: ranges(runs(leads.length, (byte) => leads[byte] !== 0)),
    fallback,
    without: ranges(surplus),
    characters: changed.length > 0 ? Object.fromEntries(changedEntries) : undefined,
    codes: irregular.join(" ") || undefined,
  };
}

const names = tclsh("puts [lsort [encoding names]]").split(" ");
const entries = names.filter((name) => !WITHOUT_TABLE.test(name)).map((name) => [name, differencesOf(name)]);
const text = await format(JSON.stringify(Object.fromEntries(entries)), { parser: "json", printWidth: 120 });
writeFileSync(`${FOLDER}/differences.json`, text);
