import { isDigit, type Scanner } from "./scanner";
import type { Preference, RepeatNode } from "./tree";

export type Quantifier = Pick<RepeatNode, "minimum" | "maximum" | "preference">;

const MAXIMUM_COUNT = 255;

/** Reads a quantifier, if one comes next. */
export function readQuantifier(scanner: Scanner): Quantifier | undefined {
  if (scanner.take("*")) return { minimum: 0, maximum: Infinity, preference: readPreference(scanner) };
  if (scanner.dialect === "basic") return scanner.take("\\{") ? readBound(scanner, "\\}") : undefined;
  if (scanner.take("+")) return { minimum: 1, maximum: Infinity, preference: readPreference(scanner) };
  if (scanner.take("?")) return { minimum: 0, maximum: 1, preference: readPreference(scanner) };
  const start = scanner.offset;
  if (scanner.take("{") && boundFollows(scanner)) return readBound(scanner, "}");
  scanner.offset = start;
  return undefined;
}

/** After a `{`: whether it opens a bound, or stands for itself. */
export function boundFollows(scanner: Scanner): boolean {
  scanner.skipLayout();
  return isDigit(scanner.peek());
}

function readPreference(scanner: Scanner): Preference {
  if (scanner.dialect !== "advanced" || !scanner.take("?")) return "longest";
  scanner.note("REG_UNONPOSIX");
  return "shortest";
}

function readBound(scanner: Scanner, closer: string): Quantifier {
  scanner.note("REG_UBOUNDS");
  const minimum = readCount(scanner) ?? 0;
  const isRange = scanner.take(",");
  const maximum = isRange ? (readCount(scanner) ?? Infinity) : minimum;
  if (minimum > maximum || !scanner.take(closer)) scanner.fail("REG_BADBR");
  const preference = readPreference(scanner);
  return { minimum, maximum, preference: isRange ? preference : undefined };
}

function readCount(scanner: Scanner): number | undefined {
  let count: number | undefined;
  for (;;) {
    scanner.skipLayout();
    if (scanner.atEnd()) scanner.fail("REG_EBRACE");
    if (count !== undefined && count > MAXIMUM_COUNT) scanner.fail("REG_BADBR");
    if (!isDigit(scanner.peek())) return count;
    count = (count ?? 0) * 10 + Number(scanner.next());
  }
}
