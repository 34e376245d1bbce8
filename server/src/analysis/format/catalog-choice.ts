import { resolve } from "node:path";
import { catalogFor, detectDialects, isDialect, parseStubFile, type Catalog, type StubFile } from "../../catalog";
import { readSource } from "../files/reading";
import type { ProjectSettings } from "../settings/project";

const stubsOfProjects = new WeakMap<ProjectSettings, StubFile[]>();

/** The commands that a file of the project knows. */
export function catalogOfFile(project: ProjectSettings, path: string, text: string): Catalog {
  const { dialects, tclVersion } = project.settings;
  const stubs = stubsOfProjects.get(project) ?? readStubs(project);
  stubsOfProjects.set(project, stubs);
  return catalogFor({ dialects: detectDialects(path, text, dialects.filter(isDialect)), version: tclVersion, stubs });
}

/** A stub file that cannot be read only leaves the bodies of its commands unformatted. */
function readStubs({ root, settings }: ProjectSettings): StubFile[] {
  return settings.stubs.flatMap((name) => {
    const path = resolve(root, name);
    const source = readSource(path);
    return "text" in source ? [parseStubFile(source.text, path)] : [];
  });
}
