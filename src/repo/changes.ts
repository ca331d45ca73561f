/** What a pull request, a push or a local branch changed. Paths and lines are those of the workspace. */
export interface Changes {
  hasFile(file: string): boolean;
  /** Whether a file of this name changed, in any folder. */
  hasFileNamed(name: string): boolean;
  /** A renamed file's earlier path in the repository. */
  formerPath(file: string): string | undefined;
  hasLines(file: string, first: number, last: number): boolean;
}
