/** What a pull request, a push or a local branch changed. Paths and lines are those of the workspace. */
export interface Changes {
  hasFile(file: string): boolean;
  hasLines(file: string, first: number, last: number): boolean;
}
