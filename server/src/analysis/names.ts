// A full name is kept without its leading `::`, so the global namespace is the empty string.

/** Stands for a namespace or class whose name is only known when the program runs. */
export const COMPUTED_NAMESPACE = "(computed)";

export function isQualified(name: string): boolean {
  return name.includes("::");
}

export function tailOf(name: string): string {
  const separator = name.lastIndexOf("::");
  return separator < 0 ? name : name.slice(separator + 2);
}

export function parentOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("::")));
}

/** The full name of what `name` creates when it is written in `namespace`. */
export function qualify(namespace: string, name: string): string {
  if (name.startsWith("::")) return name.replace(/^:+/, "");
  return namespace === "" ? name : `${namespace}::${name}`;
}

/** The full names that `name` can mean in `namespace`, in the order in which Tcl tries them. */
export function candidateNames(namespace: string, name: string): string[] {
  return namespace === "" || name.startsWith("::") ? [qualify("", name)] : [`${namespace}::${name}`, name];
}

/** A full name as people write it: with its leading `::`, unless it is global. */
export function displayName(fullName: string): string {
  return isQualified(fullName) ? `::${fullName}` : fullName;
}

export function isComputed(fullName: string): boolean {
  return fullName.startsWith(COMPUTED_NAMESPACE);
}

/** Whether the name stands in the text as a word of its own, with no `$` before it. */
export function mentionsName(text: string, name: string): boolean {
  return offsetsOfName(text, name).some((offset) => text[offset - 1] !== "$");
}

/** Where the name stands in the text, other than as part of a longer name. */
export function offsetsOfName(text: string, name: string): number[] {
  const offsets: number[] = [];
  if (name === "") return offsets;
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length))) offsets.push(at);
  }
  return offsets;
}

/** How often each run of letters, digits and underscores stands in the text. */
export function countWords(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of text.match(/\w+/g) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** Matches a pattern in which `*` stands for any text. */
export function matchesWildcards(pattern: string, name: string): boolean {
  let inPattern = 0;
  let inName = 0;
  // Where the pattern goes on after its latest star, and where that star now ends in the name.
  let afterStar = -1;
  let starEnd = 0;
  while (inName < name.length) {
    if (pattern[inPattern] === "*") {
      afterStar = ++inPattern;
      starEnd = inName;
    } else if (pattern[inPattern] === name[inName]) {
      inPattern++;
      inName++;
    } else if (afterStar < 0) {
      return false;
    } else {
      inPattern = afterStar;
      inName = ++starEnd;
    }
  }
  while (pattern[inPattern] === "*") inPattern++;
  return inPattern === pattern.length;
}

/** Whether the letters stand in the label in order, which is how editors narrow a list down. */
export function isSubsequence(typed: string, label: string): boolean {
  const lowered = label.toLowerCase();
  let at = 0;
  for (const character of typed.toLowerCase()) {
    at = lowered.indexOf(character, at) + 1;
    if (at === 0) return false;
  }
  return true;
}
