// Matches the words of a call against the forms of a signature.
import { UNKNOWN_MEANING, assign, looksLikeOption, readOption, readOptions, type Call } from "./options";
import { PLAIN_ROLES } from "./roles";
import {
  TCL_VERSIONS,
  findByPrefix,
  isAvailable,
  parametersOfForm,
  type CommandSpec,
  type WordMeaning,
  type Form,
  type FormItem,
  type Parameter,
  type Reading,
  type Word,
} from "./spec";

/** `strict` takes no computed word for an option, `eager` does, and `lenient` lets words be missing or left over. */
type Mode = "strict" | "eager" | "lenient";

/** How many words a `{*}` is taken to stand for, likeliest first. */
const EXPANSION_WIDTHS = [1, 2, 0, 3];

/** Most calls are read by their shape alone, so each command remembers the shapes that it has met. */
const plainReadings = new WeakMap<CommandSpec, Map<number, WordMeaning[]> | undefined>();
const LONGEST_SHAPE = 12;

/** Reads the words from `start` on into `reading`. */
export function readArguments(call: Call, reading: Reading, start: number): void {
  const known = plainReadingsOf(call.spec);
  const shape = known === undefined ? undefined : shapeOf(call, start);
  if (known === undefined || shape === undefined) return matchForms(call, reading, start);
  const meanings = known.get(shape);
  if (meanings !== undefined) {
    for (let at = 0; at < meanings.length; at++) reading.words[start + at] = meanings[at];
    return;
  }
  matchForms(call, reading, start);
  if (reading.exact && reading.problems.length === 0) known.set(shape, reading.words.slice(start));
}

/** Missing for a command that looks at the text of words other than options. */
function plainReadingsOf(spec: CommandSpec): Map<number, WordMeaning[]> | undefined {
  const known = plainReadings.get(spec);
  if (known !== undefined || plainReadings.has(spec)) return known;
  const parameters = spec.forms.flatMap(parametersOfForm);
  const looksAtText = parameters.some(({ keyword, choices, role }) => keyword ?? choices ?? role.kind === "level");
  plainReadings.set(spec, looksAtText ? undefined : new Map());
  return plainReadings.get(spec);
}

/** The version, and which words are computed, as a number. Missing for a call with a dash or `{*}`, or a long one. */
function shapeOf({ spec, version, words }: Call, start: number): number | undefined {
  if (words.length - start > LONGEST_SHAPE) return undefined;
  let shape = 1;
  for (let at = start; at < words.length; at++) {
    const { literal, expand } = words[at];
    if (expand || (literal?.[0] === "-" && (spec.options.size > 0 || spec.openOptions || spec.mixedOptions)))
      return undefined;
    shape = shape * 2 + Number(literal === undefined);
  }
  return shape * TCL_VERSIONS.length + TCL_VERSIONS.indexOf(version);
}

function matchForms(call: Call, reading: Reading, start: number): void {
  const { spec, version, words } = call;
  const available = spec.forms.filter((form) => isAvailable(form, version));
  const forms = available.length > 0 ? available : spec.forms;
  const places = spec.mixedOptions ? takeMixedOptions(call, reading, start) : range(start, words.length);
  const expansion = places.find((place) => words[place].expand);
  if (expansion !== undefined) reading.exact = false;
  for (const width of expansion === undefined ? [1] : EXPANSION_WIDTHS) {
    const widened =
      width === 1 ? places : places.flatMap((place) => Array(place === expansion ? width : 1).fill(place));
    for (const mode of ["strict", "eager"] as const) {
      if (forms.some((form) => tryForm(call, reading, form, widened, mode))) return;
    }
  }
  const distance = (form: Form): number => Math.max(form.minimum - places.length, places.length - form.maximum, 0);
  const nearest = forms.reduce((best, form) => (distance(form) < distance(best) ? form : best));
  tryForm(call, reading, nearest, places, "lenient");
}

/** Reads the options wherever they stand, and gives the places of the other words. */
function takeMixedOptions(call: Call, reading: Reading, start: number): number[] {
  const { words } = call;
  const places: number[] = [];
  for (let at = start; at < words.length;) {
    if (words[at].literal === "--") return [...places, ...range(at + 1, words.length)];
    if (!looksLikeOption(words[at])) {
      places.push(at++);
      continue;
    }
    const next = readOption(call, reading, at, words.length);
    if (next === at) reading.problems.push({ kind: "missing-value", word: at });
    at = Math.max(next, at + 1);
  }
  return places;
}

/** Matches the words at `places`. On success, their meanings and problems go into `reading`. */
function tryForm(call: Call, reading: Reading, form: Form, places: number[], mode: Mode): boolean {
  if (mode !== "lenient" && (places.length < form.minimum || places.length > form.maximum)) return false;
  const matcher = new FormMatcher({ ...call, words: places.map((place) => call.words[place]) }, form.items, mode);
  if (!matcher.match(0, 0, form.minimum)) return false;
  const { words, problems, exact } = matcher.reading;
  reading.exact &&= exact;
  places.forEach((place, index) => (reading.words[place] = words[index] ?? UNKNOWN_MEANING));
  for (const problem of problems) {
    if (!reading.exact && (problem.kind === "too-few" || problem.kind === "too-many")) continue;
    reading.problems.push({ ...problem, word: places[problem.word] ?? call.words.length - 1 });
  }
  return true;
}

class FormMatcher {
  readonly reading: Reading = { words: [], problems: [], exact: true };
  private readonly words: readonly Word[];

  constructor(
    private readonly call: Call,
    private readonly items: FormItem[],
    private readonly mode: Mode,
  ) {
    this.words = call.words;
  }

  /** Matches the items from `index` against the words from `at`. `needed` of those items are required. */
  match(index: number, at: number, needed: number): boolean {
    const item = this.items[index];
    if (item === undefined) return at === this.words.length || this.leftOver(at);
    const limit = this.words.length - needed;
    if (item.type === "options") {
      const end = readOptions(this.call, this.reading, at, limit, this.mode === "eager");
      return this.match(index + 1, end, needed);
    }
    if (item.type === "required") {
      if (at >= this.words.length) return this.fail({ kind: "too-few", word: at });
      if (this.mode !== "lenient" && !this.fits(item.parameter, at)) return false;
      assign(this.call, this.reading, at, item.parameter);
      return this.match(index + 1, at + 1, needed - 1);
    }
    const size = item.parameters.length;
    const room = Math.max(0, Math.floor((limit - at) / size));
    const most = item.type === "optional" ? Math.min(room, 1) : room;
    if (most > 0 && !this.fits(item.parameters[0], at)) return this.match(index + 1, at, needed);
    // Giving back more than a few rounds helps no signature, and would make a long call cost its length squared.
    for (let count = most; count >= Math.max(0, most - 3); count--) {
      const { exact, problems } = this.reading;
      const problemCount = problems.length;
      if (this.match(index + 1, at + count * size, needed)) {
        this.assignGroup(item, at, count * size);
        return true;
      }
      problems.length = problemCount;
      this.reading.exact = exact;
    }
    return false;
  }

  private assignGroup(item: FormItem & { parameters: Parameter[] }, start: number, length: number): void {
    const { parameters } = item;
    for (let offset = 0; offset < length; offset++) {
      assign(this.call, this.reading, start + offset, parameters[offset % parameters.length]);
    }
    const { kind } = parameters[0].role;
    if (length === 0) return;
    if (kind === "level" && this.words[start].literal === undefined) this.reading.exact = false;
    // In `script ?arg:script-fragment ...?`, further words make a fragment of the first one too.
    if ((kind === "script-fragment" || kind === "expression-fragment") && start > 0) {
      const first = this.reading.words[start - 1];
      if (first.role.kind === "script" || first.role.kind === "expression") {
        this.reading.words[start - 1] = { name: first.name, role: PLAIN_ROLES[kind] };
      }
    }
  }

  private fits({ keyword, role }: Parameter, at: number): boolean {
    const { literal } = this.words[at];
    if (literal === undefined) {
      if (keyword !== undefined && this.mode === "eager") this.reading.exact = false;
      return keyword === undefined || this.mode === "eager";
    }
    if (role.kind === "level") return /^#?\d/.test(literal);
    return keyword === undefined || literal === keyword;
  }

  private leftOver(at: number): boolean {
    if (this.mode !== "lenient") return false;
    const { spec, version } = this.call;
    this.reading.words.length = at;
    if (looksLikeOption(this.words[at]) && this.items.at(-1)?.type === "options") {
      if (findByPrefix(spec.options, this.words[at].literal ?? "", version) !== undefined) {
        this.reading.words[at] = { name: "option", role: PLAIN_ROLES.option };
        return this.fail({ kind: "missing-value", word: at });
      }
    }
    return this.fail({ kind: "too-many", word: at });
  }

  private fail(problem: Reading["problems"][number]): boolean {
    if (this.mode === "lenient") this.reading.problems.push(problem);
    return this.mode === "lenient";
  }
}

function range(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let number = start; number < end; number++) numbers.push(number);
  return numbers;
}
