import { orUndefined } from '../../fault.js';
import type { Place } from '../../match/matcher.js';
import type { RangeChange } from '../../match/proposal.js';
import type { Json } from '../syntax/json.js';

const MOST_BASES = 10;
// file:///src/a.c      /src/a.c      C:\src\a.c
const ABSOLUTE = /^(?:[A-Za-z][\w+.-]*:|[\\/])/;

/** The placing of a path decodes a `file:` URI itself. */
export function decodedUri(uri: string): string {
  return uri.startsWith('file:') ? uri : (orUndefined(() => decodeURIComponent(uri)) ?? uri);
}

export function regionOf(region: Json): Place {
  const afterEnd = region.get('endColumn').number;
  return {
    line: region.get('startLine').number,
    column: region.get('startColumn').number,
    endLine: region.get('endLine').number,
    endColumn: afterEnd && afterEnd - 1,
  };
}

/** One tool's run in a SARIF file: the tables that its results refer to. */
export class SarifRun {
  readonly tool?: string;
  readonly unit: RangeChange['unit'];
  private readonly rules = new Map<string | undefined, Json>();

  constructor(private readonly run: Json) {
    for (const component of [...run.get('tool', 'extensions').items, run.get('tool', 'driver')]) {
      for (const rule of component.get('rules').items) this.rules.set(rule.get('id').text, rule);
    }
    this.tool = run.get('tool', 'driver', 'name').text;
    // ESLint does not say what it counts.
    this.unit = this.tool === 'ESLint' || run.get('columnKind').text === 'utf16CodeUnits' ? 'utf16' : 'codePoint';
  }

  ruleOf(result: Json): { id?: string; rule: Json } {
    const id = result.get('ruleId').text ?? result.get('rule', 'id').text;
    const extension = result.get('rule', 'toolComponent', 'index').number;
    const component = this.run.get('tool', ...(extension === undefined ? ['driver'] : ['extensions', extension]));
    const index = result.get('ruleIndex').number ?? result.get('rule', 'index').number ?? -1;
    const rule = (id !== undefined && this.rules.get(id)) || component.get('rules', index);
    return { id: id ?? rule.get('id').text, rule };
  }

  /** The result's own level, else the one that the run was configured with for its rule, else the rule's default. */
  levelOf(result: Json): string | undefined {
    const { id, rule } = this.ruleOf(result);
    const invocation = this.run.get('invocations', result.get('provenance', 'invocationIndex').number ?? 0);
    const override = invocation.get('ruleConfigurationOverrides').items.find((one) => {
      const listed = this.run.get('tool', 'driver', 'rules', one.get('descriptor', 'index').number ?? -1);
      return id !== undefined && id === (one.get('descriptor', 'id').text ?? listed.get('id').text);
    });
    return (
      result.get('level').text ??
      override?.get('configuration', 'level').text ??
      rule.get('defaultConfiguration', 'level').text
    );
  }

  /** A message is text, or the name of one of the rule's, and may have arguments. */
  textOf(message: Json, rule?: Json): string | undefined {
    const id = message.get('id').text ?? '';
    const template =
      message.get('text').text ??
      rule?.get('messageStrings', id, 'text').text ??
      this.run.get('tool', 'driver', 'globalMessageStrings', id, 'text').text ??
      message.get('markdown').text;
    const values = message.get('arguments');
    const filled = values.exists
      ? template?.replace(/\{\{|\}\}|\{(\d+)\}/g, (mark, at) => (at ? (values.get(at).text ?? mark) : mark.charAt(0)))
      : template;
    // [this value](1) links to a related location, which becomes a note.
    return filled?.replace(/(?<![\w\])])\[([^[\]]{1,200})\]\(\d+\)/g, '$1');
  }

  /** The path under its bases and, for a file that was written on another machine, without them. */
  pathsOf(location: Json): string[] {
    const listed = this.run.get('artifacts', location.get('index').number ?? -1, 'location');
    let part = location.get('uri').exists ? location : listed;
    const own = part.get('uri').text;
    if (own === undefined) return [];
    let uri = own;
    for (let depth = 0; depth < MOST_BASES && !ABSOLUTE.test(uri); depth++) {
      part = this.run.get('originalUriBaseIds', part.get('uriBaseId').text ?? '');
      uri = (part.get('uri').text?.replace(/[^/]$/, '$&/') ?? '') + uri;
    }
    return [...new Set([uri, own])].map(decodedUri);
  }

  placeIn(location: Json): Place {
    const [file, ...spellings] = this.pathsOf(location.get('physicalLocation', 'artifactLocation'));
    return { file, spellings, ...regionOf(location.get('physicalLocation', 'region')) };
  }
}
