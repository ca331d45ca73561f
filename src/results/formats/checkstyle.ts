import type { Finding } from '../../match/matcher.js';
import { severityOf } from '../../match/reading/fields.js';
import type { XmlFormat } from '../format.js';
import type { XmlElement } from '../syntax/xml.js';

// eslint.rules.no-undef      com.puppycrawl.tools.checkstyle.checks.coding.MagicNumberCheck
const RULE = /^(?:eslint\.rules|stylelint\.rules|ShellCheck)\.(.+)|^com\.puppycrawl\..*\.(\w+)Check$/;

function findingOf(error: XmlElement): Finding {
  const code = error.attribute('source')?.replace(RULE, '$1$2');
  const message = error.attribute('message') ?? error.text;
  const suffix = ` (${code})`;
  return {
    file: error.parent?.attribute('name'),
    line: error.number('line'),
    column: error.number('column'),
    severity: severityOf(error.attribute('severity') ?? 'error'),
    message: message.endsWith(suffix) ? message.slice(0, -suffix.length) : message,
    code,
  };
}

export const checkstyle: XmlFormat = {
  name: 'checkstyle',
  holdsTests: false,
  recognises: (root) => root.name === 'checkstyle',
  read: (elements) => ({
    findings: elements
      // An exception is a file that Checkstyle could not parse.
      .filter((element) => /^(?:error|exception)$/.test(element.name) && element.attribute('severity') !== 'ignore')
      .map(findingOf),
  }),
};
