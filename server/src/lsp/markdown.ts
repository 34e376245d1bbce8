/** A fenced block that shows `text` as it is, whatever backticks it holds. */
export function codeBlock(text: string, language = "tcl"): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
