declare module 'saxen' {
  /** `line` counts from 0. */
  type GetContext = () => { line: number };

  export class Parser {
    on(event: 'openTag', handle: (name: string, getAttributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag', handle: () => void): this;
    on(event: 'text' | 'cdata', handle: (text: string) => void): this;
    on(event: 'error', handle: (error: Error, getContext: GetContext) => void): this;
    write(xml: string): this;
    end(): Error | null;
  }
}
