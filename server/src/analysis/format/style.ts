import type { FormatSettings } from "../settings/settings";
import type { Style } from "./layout";

/** How an editor indents the document. */
export interface EditorIndentation {
  tabSize: number;
  insertSpaces: boolean;
}

const DEFAULT_INDENTATION: EditorIndentation = { tabSize: 4, insertSpaces: true };
const DEFAULT_BLANK_LINES = 2;

/** The settings win over the editor's indentation, so that a project looks the same from everywhere. */
export function styleOf(settings: FormatSettings, editor = DEFAULT_INDENTATION): Style {
  const {
    indentSize = 0,
    indentWith = "editor",
    keepAlignment = false,
    maxBlankLines = DEFAULT_BLANK_LINES,
  } = settings;
  const usesTabs = indentWith === "editor" ? indentSize === 0 && !editor.insertSpaces : indentWith === "tabs";
  return { indentation: usesTabs ? "\t" : " ".repeat(indentSize || editor.tabSize), keepAlignment, maxBlankLines };
}
