/** POSIX's names for the portable characters, as in `[[.hyphen.]]`: a first code, and the names from there on. */
const NAME_RUNS: [firstCode: number, names: string][] = [
  [0, "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC"],
  [7, "alert backspace tab newline vertical-tab form-feed carriage-return"],
  [28, "FS GS RS US"],
  [28, "IS4 IS3 IS2 IS1 space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand"],
  [39, "apostrophe left-parenthesis right-parenthesis asterisk plus-sign comma hyphen period slash"],
  [45, "hyphen-minus full-stop solidus zero one two three four five six seven eight nine"],
  [58, "colon semicolon less-than-sign equals-sign greater-than-sign question-mark commercial-at"],
  [91, "left-square-bracket backslash right-square-bracket circumflex underscore grave-accent"],
  [92, "reverse-solidus"],
  [94, "circumflex-accent low-line"],
  [123, "left-brace vertical-line right-brace tilde DEL"],
  [123, "left-curly-bracket"],
  [125, "right-curly-bracket"],
];

export function codeOfCharacterName(name: string): number | undefined {
  for (const [firstCode, names] of NAME_RUNS) {
    const position = names.split(" ").indexOf(name);
    if (position >= 0) return firstCode + position;
  }
  return undefined;
}
