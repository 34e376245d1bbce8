import { finding, type Inspection } from "../finding";

const FORMAT_FIELD = /%(?:(\d+)\$)?[-+ 0#]*(\*|\d*)(?:\.(\*|\d*))?(?:ll|[hlLqzjt])?(.?)/gs;
const SCAN_FIELD = /%(\*|\d+\$)?\d*(?:ll|[hlLqzjt])?(\[\^?\]?[^\]]*\]|.?)/gs;
const MIXED_FIELDS = 'cannot mix "%" and "%n$" conversion specifiers';

export function badFormat({ model, findings }: Inspection): void {
  for (const { words, reading, context, form } of model.callsWithNotation) {
    const at = reading.words.findIndex(({ role }) => role.kind === "format" || role.kind === "scan-format");
    const template = words[at]?.literal;
    if (template === undefined || form === "prefix" || context.silent || context.guessed) continue;
    const count = reading.exact ? words.length - at - 1 : undefined;
    const problem = (reading.words[at].role.kind === "format" ? formatProblem : scanProblem)(template, count);
    if (problem !== undefined) findings.push(finding("bad-format", words[at], problem));
  }
}

function formatProblem(template: string, count = Infinity): string | undefined {
  let next = 0;
  let isPositional: boolean | undefined;
  for (const [field, position, width, precision, conversion] of template.matchAll(FORMAT_FIELD)) {
    if (field === "%%") continue;
    if (conversion === "") return "format string ended in middle of field specifier";
    if (!"duioxXbcsfeEgGaAp".includes(conversion)) return `bad field specifier "${conversion}"`;
    if ((isPositional ??= position !== undefined) !== (position !== undefined)) return MIXED_FIELDS;
    next = (isPositional ? Number(position) - 1 : next) + 1 + Number(width === "*") + Number(precision === "*");
    if (isPositional && (next > count || Number(position) === 0)) return '"%n$" argument index out of range';
    if (next > count) return "not enough arguments for all format specifiers";
  }
  return undefined;
}

function scanProblem(template: string, count = 0): string | undefined {
  const positions: number[] = [];
  let plain = 0;
  for (const [field, marker, conversion] of template.matchAll(SCAN_FIELD)) {
    if (field === "%%") continue;
    if (conversion === "[") return "unmatched [ in format string";
    if (!/^[duioxXbcsfeEgGn[]/.test(conversion)) return `bad scan conversion character "${conversion}"`;
    if (marker === undefined) plain++;
    else if (marker !== "*") positions.push(parseInt(marker));
  }
  if (plain > 0 && positions.length > 0) return MIXED_FIELDS;
  const fields = plain + positions.length;
  if (count === 0 || count === fields) return undefined;
  if (count > fields) return "variable is not assigned by any conversion specifiers";
  return plain > 0 ? "different numbers of variable names and field specifiers" : '"%n$" argument index out of range';
}
