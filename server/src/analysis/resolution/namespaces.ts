// What the workspace says of namespaces, whichever file asks.
import { remember } from "../memo";
import { candidateNames, matchesWildcards, parentOf, qualify, tailOf } from "../names";
import type { DeclarationIndex } from "../workspace/declaration-index";
import type { SourceFile } from "../source/source-file";

export interface Import {
  /** What the namespace that is imported from can mean. */
  sources: string[];
  pattern: string;
  files: Set<SourceFile>;
}

export class Namespaces {
  private readonly imports = new Map<string, Import[]>();
  private readonly paths = new Map<string, string[]>();
  private readonly commandNames = new Map<string, string[]>();
  private readonly variableNames = new Map<string, string[]>();

  constructor(private readonly index: DeclarationIndex) {}

  /** The namespaces in which a command's name is looked for, in order. */
  searchPath(namespace: string): string[] {
    return remember(this.paths, namespace, () => {
      const listed = this.index
        .directivesOn("path", namespace)
        .flatMap(({ value }) => candidateNames(namespace, value));
      return [...new Set([namespace, ...listed, ""])];
    });
  }

  importsInto(namespace: string): Import[] {
    return remember(this.imports, namespace, () => {
      const byPattern = new Map<string, Import>();
      for (const { value, section } of this.index.directivesOn("import", namespace)) {
        const sources = candidateNames(namespace, value).map(parentOf);
        remember(byPattern, value, () => ({ sources, pattern: tailOf(value), files: new Set() })).files.add(
          section.file,
        );
      }
      return [...byPattern.values()];
    });
  }

  isExported(namespace: string, name: string): boolean {
    return this.index.directivesOn("export", namespace).some(({ value }) => matchesGlob(value, name));
  }

  /** The last parts of the names of the commands that are declared in the namespace. */
  commandsIn(namespace: string): string[] {
    return remember(this.commandNames, namespace, () => distinctTails(this.index.commandsByNamespace.get(namespace)));
  }

  variablesIn(namespace: string): string[] {
    return remember(this.variableNames, namespace, () => distinctTails(this.index.variablesByNamespace.get(namespace)));
  }

  /** The last parts of the names of the namespaces directly inside this one. */
  childrenOf(namespace: string): string[] {
    const prefix = qualify(namespace, "");
    const all = [...this.index.namespaces.keys(), ...this.index.commandsByNamespace.keys()];
    const inside = all.filter((name) => name !== "" && name.startsWith(prefix));
    return [...new Set(inside.map((name) => name.slice(prefix.length).split("::")[0]))].sort();
  }
}

/** As `string match`, with what `namespace export` patterns use of it. */
export function matchesGlob(pattern: string, name: string): boolean {
  if (!/[?[]/.test(pattern)) return matchesWildcards(pattern, name);
  const source = pattern.replace(/\[[\w-]+\]|\*+|[^\w]/g, (piece) => {
    if (piece.length > 1 && piece[0] === "[") return piece;
    return piece[0] === "*" ? ".*" : piece === "?" ? "." : `\\${piece}`;
  });
  try {
    return new RegExp(`^${source}$`).test(name);
  } catch {
    // Tcl takes a range either way round, and we would rather match too much than report a command as unknown.
    return true;
  }
}

function distinctTails(declarations: readonly { name: string }[]): string[] {
  return [...new Set(declarations.map(({ name }) => tailOf(name)))];
}
