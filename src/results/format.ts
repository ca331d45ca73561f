import type { Finding } from '../match/matcher.js';
import type { TestOutcome } from '../problem/test-counts.js';
import type { Json } from './syntax/json.js';
import type { XmlElement } from './syntax/xml.js';

export interface Failure {
  message: string;
  /** Usually the message again, and a stack. */
  details: string;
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
  /** Set if another case of this name in the suite would be a retry, and not a second test. */
  mayRepeat?: boolean;
}

/** Where a format puts what it reads. */
export interface Recorder {
  finding(finding: Finding): void;
  test(test: TestCase): void;
  endSuite(): void;
}

export interface XmlFormat {
  /** The `matcher` of its problems. */
  name: string;
  holdsTests: boolean;
  /** The names that its outermost element may have. */
  roots: string[];
  /** The elements that come with their text and children. All else is let go as it streams by. */
  records: string[];
  /** Called once for a file. What it returns is given each element as it closes. */
  reader(recorder: Recorder): (element: XmlElement) => void;
}

export interface JsonFormat {
  name: string;
  recognises(document: Json): boolean;
  findings(document: Json): Iterable<Finding>;
}
