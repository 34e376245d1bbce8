// dist/shell-loader.js: runs the shell's bundle from V8's code cache, which spares parsing and compiling it.
import { isAscii } from "node:buffer";
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { workerData } from "node:worker_threads";
import type { WorkerSetup } from "../../interpreter/host/protocol";

const BUNDLE = path.join(__dirname, "shell-thread.js");
const CACHE = path.join(__dirname, "shell-thread.cache");

const sourceBytes = readFileSync(BUNDLE);
const source = sourceBytes.toString(isAscii(sourceBytes) ? "latin1" : "utf8");

/** V8 only checks the length of the source, so the cache starts with the hash that the build puts in the last line. */
const stamp = Buffer.from(source.slice(source.lastIndexOf("\n") + 1));

function readCache(): Buffer | undefined {
  try {
    const bytes = readFileSync(CACHE);
    return stamp.length > 0 && stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  const temporary = `${CACHE}.${process.pid}`;
  try {
    accessSync(__dirname, constants.W_OK);
    writeFileSync(temporary, Buffer.concat([stamp, script.createCachedData()]));
    renameSync(temporary, CACHE);
  } catch {
    // The folder need not be writable. The shell then starts more slowly.
    rmSync(temporary, { force: true });
  }
}

const cachedData = readCache();
const script = new Script(`(function (require, __dirname) {${source}\n})`, { filename: BUNDLE, cachedData });
// At the end, the cache also holds the functions that were compiled on their first call.
if (cachedData === undefined || script.cachedDataRejected) (workerData as WorkerSetup).atEnd = () => writeCache(script);
script.runInThisContext()(require, __dirname);
