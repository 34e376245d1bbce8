// Copies and removes files, and directories with all that is in them. All paths are absolute.
import * as fs from "node:fs";
import { statusOf } from "./file-system";
import { PosixError, posixCodeOf } from "./posix";

/** A failure at one place in a tree. */
export class TreeError extends PosixError {
  /** `below` is empty for the top of the tree, and otherwise starts with a slash. */
  constructor(
    code: string,
    readonly side: "source" | "target",
    readonly below: string,
  ) {
    super(code);
  }
}

function at<Result>(side: TreeError["side"], below: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const code = posixCodeOf(thrown);
    throw code === undefined ? thrown : new TreeError(code, side, below);
  }
}

/** Keeps permissions and times. A file or a link replaces the target; a directory does not. */
export function copyTree(sourceTop: string, targetTop: string, below = ""): void {
  const source = sourceTop + below;
  const target = targetTop + below;
  const status = at("source", below, () => fs.lstatSync(source));
  if (status.isDirectory()) {
    const names = at("source", below, () => fs.readdirSync(source));
    at("target", below, () => fs.mkdirSync(target));
    for (const name of names) copyTree(sourceTop, targetTop, `${below}/${name}`);
  } else {
    // The old target goes only once the source is known to be of use.
    at("source", below, () => checkCopyable(source, status));
    at("target", below, () => copyFile(source, target, status));
  }
  if (!status.isSymbolicLink()) at("target", below, () => copyAttributes(target, status));
}

function checkCopyable(source: string, status: fs.Stats): void {
  if (status.isSymbolicLink()) return;
  if (!status.isFile()) throw new PosixError("ENOTSUP");
  fs.accessSync(source, fs.constants.R_OK);
}

function copyFile(source: string, target: string, status: fs.Stats): void {
  if (statusOf(target, false) !== undefined) fs.unlinkSync(target);
  if (status.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
  else fs.copyFileSync(source, target);
}

function copyAttributes(target: string, status: fs.Stats): void {
  fs.utimesSync(target, status.atime, status.mtime);
  fs.chmodSync(target, status.mode);
}

/** Links are removed, never followed. */
export function removeTree(top: string, below = ""): void {
  const path = top + below;
  if (!at("source", below, () => fs.lstatSync(path)).isDirectory())
    return at("source", below, () => fs.unlinkSync(path));
  for (const name of at("source", below, () => fs.readdirSync(path))) removeTree(top, `${below}/${name}`);
  at("source", below, () => fs.rmdirSync(path));
}
