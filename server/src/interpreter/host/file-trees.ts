// Copies and removes files, and directories with all that is in them. All paths are absolute.
import * as fs from "node:fs";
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

/** Names within a tree are kept as bytes, one to a character, since they need not be UTF-8. */
function pathBelow(top: string, below: string): Buffer {
  return Buffer.concat([Buffer.from(top), Buffer.from(below, "latin1")]);
}

function at<Result>(side: TreeError["side"], below: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const code = posixCodeOf(thrown);
    throw code === undefined ? thrown : new TreeError(code, side, Buffer.from(below, "latin1").toString());
  }
}

/** Keeps permissions and times. A file or a link replaces the target; a directory does not. */
export function copyTree(sourceTop: string, targetTop: string, below = ""): void {
  const source = pathBelow(sourceTop, below);
  const target = pathBelow(targetTop, below);
  const status = at("source", below, () => fs.lstatSync(source));
  if (status.isDirectory()) {
    const names = at("source", below, () => fs.readdirSync(source, "latin1"));
    at("target", below, () => fs.mkdirSync(target));
    for (const name of names) copyTree(sourceTop, targetTop, `${below}/${name}`);
  } else {
    // The old target goes only once the source is known to be of use.
    at("source", below, () => checkCopyable(source, status));
    at("target", below, () => copyFile(source, target, status));
  }
  if (!status.isSymbolicLink()) at("target", below, () => copyAttributes(target, status));
}

function checkCopyable(source: Buffer, status: fs.Stats): void {
  if (status.isSymbolicLink()) return;
  if (!status.isFile()) throw new PosixError("ENOTSUP");
  fs.accessSync(source, fs.constants.R_OK);
}

function copyFile(source: Buffer, target: Buffer, status: fs.Stats): void {
  if (fs.lstatSync(target, { throwIfNoEntry: false }) !== undefined) fs.unlinkSync(target);
  if (status.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source, "buffer"), target);
  else fs.copyFileSync(source, target);
}

function copyAttributes(target: Buffer, status: fs.Stats): void {
  fs.utimesSync(target, status.atime, status.mtime);
  fs.chmodSync(target, status.mode);
}

/** Links are removed, never followed. */
export function removeTree(top: string, below = ""): void {
  const path = pathBelow(top, below);
  if (!at("source", below, () => fs.lstatSync(path)).isDirectory())
    return at("source", below, () => fs.unlinkSync(path));
  for (const name of at("source", below, () => fs.readdirSync(path, "latin1"))) removeTree(top, `${below}/${name}`);
  at("source", below, () => fs.rmdirSync(path));
}
