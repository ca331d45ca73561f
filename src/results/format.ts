import type { Finding } from '../match/matcher.js';
import type { TestOutcome } from '../problem/test-counts.js';
import type { Json } from './syntax/json.js';
import type { XmlElement } from './syntax/xml.js';

export interface Failure {
  message: string;
  /** Usually the message again, and a stack. */
  details: string;
  /** Where it happened, if the file states that apart from the text. */
  file?: string;
  line?: number;
}

export interface TestCase {
  name: string;
  /** Its class, module, package or file. */
  group: string;
  outcome: TestOutcome;
  failures: Failure[];
  /** What it printed. */
  output?: string;
  /** Where it is declared. */
  file?: string;
  line?: number;
  /** The device that it ran on. A pass on another device is not a retry. */
  device?: string;
  /** It stands for a suite or a run that failed outside any test, so it is reported and not counted. */
  isOutsideTests?: boolean;
}

export interface ResultFinding extends Finding {
  ruleUrl?: string;
  /** In place of a line: how much of the file comes before the finding. */
  offset?: { count: number; unit: 'character' | 'byte' };
}

export interface Contents {
  tests?: TestCase[];
  findings?: ResultFinding[];
}

export interface XmlFormat {
  /** The `matcher` of its problems. */
  name: string;
  holdsTests: boolean;
  recognises(root: XmlElement): boolean;
  /** Is given all the elements of a file, in the order in which they open. */
  read(elements: XmlElement[]): Contents;
}

export interface JsonFormat {
  name: string;
  recognises(document: Json): boolean;
  findings(document: Json): ResultFinding[];
}

export const testKey = ({ group, name }: Pick<TestCase, 'group' | 'name'>): string => `${group}\0${name}`;

/** `Shop.CartTests` of `Shop.CartTests.Sums(price: 1.5)` */
export const classOf = (name: string): string => /^[^( ]*(?=\.)/.exec(name)?.[0] ?? '';

export function failureOutsideTests(name: string, failure: Failure): TestCase {
  return { name, group: name, outcome: 'failed', failures: [failure], isOutsideTests: true };
}
