// How variables and their accesses are put into words.
import { basename } from "node:path";
import type { Access, Location, Variable, VariablePlace } from "../../server/src/inspection/types";

const BRIEF_LENGTH = 200;

export function describePlace({ name, owner }: VariablePlace): string {
  if ("frame" in owner) return `${name} (${owner.frame})`;
  return owner.namespace === "::" ? `${name} (global)` : `${owner.namespace}::${name}`;
}

/** A link is named with its target. */
export function labelOf({ name, link }: Variable): string {
  return link === undefined ? name : `${name} → ${describePlace(link.target)}`;
}

export function describeAccess({ operation, place, via, oldValue, newValue }: Access): string {
  const variable = describePlace(place);
  if (operation === "read") return `${variable} was read as "${via}": ${brief(newValue ?? oldValue)}`;
  // An array has no value of its own to show.
  if (operation === "unset" && oldValue === undefined) return `${variable} was unset as "${via}"`;
  const verb = operation === "write" ? "written" : "unset";
  return `${variable}: ${brief(oldValue)} → ${brief(newValue)}, ${verb} as "${via}"`;
}

export function describeLocation({ source, line }: Location): string {
  return `${"path" in source ? basename(source.path) : source.name}:${line}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function brief(text: string | undefined): string {
  if (text === undefined) return "(no value)";
  if (text === "") return "{}";
  return text.length > BRIEF_LENGTH ? `${text.slice(0, BRIEF_LENGTH)}…` : text;
}
