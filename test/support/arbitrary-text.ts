// Short ways to write a grammar with fast-check.
import fc from "fast-check";

export const oneOf = (words: string) => fc.constantFrom(...words.split(" "));

export const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

export const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));

/** Any one of the forms, each with its `<name>` holes filled from the rules of those names. */
export function anyForm(rules, forms: string[]) {
  const filled = (form: string) => joined(...form.split(/<(\w+)>/).map((part, at) => (at % 2 ? rules[part] : part)));
  return fc.oneof(...forms.map(filled));
}
