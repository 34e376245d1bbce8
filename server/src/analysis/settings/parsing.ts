import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import settingsSchema from "../../../../schemas/tclscope.schema.json";
import type { Span } from "../../syntax/tree";
import { didYouMean, nearMiss } from "../near-miss";
import type { Settings } from "./settings";

export interface SettingsProblem extends Span {
  message: string;
}

export interface ParsedSettings {
  /** The settings that are valid. A mistake costs only the entry that it is in. */
  values: Partial<Settings>;
  problems: SettingsProblem[];
}

/** The part of JSON Schema that our schema uses. */
interface Schema {
  type: string;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
}

/** Reads the text of a tclscope.json, which may have comments and trailing commas. */
export function parseSettings(text: string): ParsedSettings {
  const errors: ParseError[] = [];
  const root = parseTree(text.replace(/^\ufeff/, " "), errors, { allowTrailingComma: true, allowEmptyContent: true });
  const problems = errors.slice(0, 1).map(describeSyntaxError);
  const values = root === undefined ? {} : validate(root, settingsSchema, "the file", problems);
  return { values: values ?? {}, problems };
}

/** Takes our settings from an editor's `tclscope` section, which also holds those of the debugger and the client. */
export function parseEditorSettings(section: unknown): ParsedSettings {
  const entries = typeof section === "object" && section !== null ? Object.entries(section) : [];
  const ours = entries.filter(([name, value]) => Object.hasOwn(settingsSchema.properties, name) && value !== null);
  return parseSettings(JSON.stringify(Object.fromEntries(ours)));
}

function describeSyntaxError({ error, offset, length }: ParseError): SettingsProblem {
  const words = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
  return { start: offset, end: offset + length, message: `not valid JSON: ${words.toLowerCase()}` };
}

function problemAt(node: Node, message: string): SettingsProblem {
  return { start: node.offset, end: node.offset + node.length, message };
}

function validate(node: Node, schema: Schema, name: string, problems: SettingsProblem[]): unknown {
  const expected = expectation(node, schema);
  if (expected !== undefined) {
    problems.push(problemAt(node, `${name} must be ${expected}`));
    return undefined;
  }
  const { items } = schema;
  if (node.type === "object") return validateObject(node, schema, problems);
  if (node.type !== "array" || items === undefined) return node.value;
  const elements = (node.children ?? []).map((child) => validate(child, items, `each entry of ${name}`, problems));
  return elements.filter((element) => element !== undefined);
}

/** What the value should have been, if it is not that. */
function expectation(node: Node, { type, enum: choices, minimum, maximum }: Schema): string | undefined {
  if (choices !== undefined) {
    return choices.includes(node.value) ? undefined : `one of ${choices.map((one) => JSON.stringify(one)).join(", ")}`;
  }
  const fits = type === "integer" ? Number.isInteger(node.value) : node.type === type;
  if (!fits) return `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
  if (minimum !== undefined && node.value < minimum) return `at least ${minimum}`;
  return maximum !== undefined && node.value > maximum ? `at most ${maximum}` : undefined;
}

function validateObject(node: Node, schema: Schema, problems: SettingsProblem[]): object {
  const { properties = {}, additionalProperties } = schema;
  const entries: [string, unknown][] = [];
  for (const [key, value] of (node.children ?? []).map((property) => property.children ?? [])) {
    const name = String(key.value);
    const valueSchema = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    if (typeof valueSchema !== "object") {
      const suggestion = nearMiss(name.replace(/^tclscope\./, ""), Object.keys(properties));
      problems.push(problemAt(key, `unknown setting "${name}"${didYouMean(suggestion)}`));
    } else if (value !== undefined) {
      entries.push([name, validate(value, valueSchema, `"${name}"`, problems)]);
    }
  }
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
