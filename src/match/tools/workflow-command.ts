import type { Match, Matcher } from '../matcher.js';
import { type Groups, onLine, severityOf } from '../reading/fields.js';

// ::error file=a.c,line=1,col=2,title=Lint::message
const COMMAND = /^\s*::(?<severity>error|warning|notice)(?: (?<properties>.*?))?::(?<message>.*)$/s;

const MESSAGE_ESCAPES = /%(?:25|0A|0D)/g;
const PROPERTY_ESCAPES = /%(?:25|0A|0D|3A|2C)/g;

function propertiesOf(text: string): Map<string, string> {
  const properties = new Map<string, string>();
  for (const pair of text.split(',')) {
    const equals = pair.indexOf('=');
    const value = pair.slice(equals + 1).replace(PROPERTY_ESCAPES, decodeURIComponent);
    if (equals > 0 && value) properties.set(pair.slice(0, equals).trim().toLowerCase(), value);
  }
  return properties;
}

function read(command: Groups): Match {
  const properties = propertiesOf(command.properties ?? '');
  const position = (name: string) => {
    const value = Number(properties.get(name));
    return Number.isSafeInteger(value) && value > 0 ? value : undefined;
  };
  const title = properties.get('title');
  const text = command.message?.replace(MESSAGE_ESCAPES, decodeURIComponent).replaceAll('\r', '').trim();
  const message = text || title;
  if (!message) return { lines: 1, findings: [] };
  const finding = {
    file: properties.get('file'),
    line: position('line'),
    column: position('col') ?? position('column'),
    endLine: position('endline'),
    endColumn: position('endcolumn'),
    severity: severityOf(command.severity),
    message,
    code: text ? title : undefined,
  };
  return { lines: 1, findings: [finding] };
}

export const workflowCommand: Matcher = {
  name: 'workflow-command',
  reads: "A tool's own `::error`, `::warning` and `::notice` lines. On unless `matchers` is `none`.",
  aliases: ['workflow-commands', 'github', 'github-actions'],
  prefilter: { afterColon: /:(?:error|warning|notice)[ :]/ },
  reader: () => onLine(COMMAND, read),
};
