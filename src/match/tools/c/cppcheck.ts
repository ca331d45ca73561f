import type { Matcher } from '../../matcher.js';
import { isCFamily, PATH } from '../../reading/c/c-family.js';
import { recordReader } from '../../reading/c/gcc-record.js';
import { findingOf, type Groups, groupsIn, onLine, remarkOf } from '../../reading/fields.js';

const SEVERITY = '(?<severity>error|warning|style|performance|portability|information|note)';
// src/list.c:12:9: style: Variable 'n' is assigned a value that is never used. [unreadVariable]
const HEAD = new RegExp(`^(?<file>${PATH}):(?<line>-?\\d+)(?::(?<column>\\d+))?: ${SEVERITY}: ?(?<message>.*)`);
// No compiler names a rule without a dash or a dot.
const ID = /^(?:[a-z][A-Za-z\d_]{3,}|(?:misra|cert|premium|y2038|threadsafety)-[\w.-]+)$/;
// [src/list.c:9] -> [src/list.c:12]: (error) Null pointer dereference        version 1
const OLD = /^(?<places>\[.*?:\d+\]): \((?<severity>[a-z]+)(?:, inconclusive)?\) (?<message>.*)/;
const OLD_PLACE = new RegExp(`^(?<file>${PATH}):(?<line>\\d+)$`);
/** These report on the run, not on the code. */
const ABOUT_THE_RUN = /^(?:checkersReport|toomanyconfigs|normalCheckLevelMaxBranches)$/;

const headOf = (line: string): Groups | undefined => HEAD.exec(line)?.groups;

function idOf(line: string): string | undefined {
  const id = line.endsWith(']') ? line.slice(line.lastIndexOf(' [') + 2, -1) : '';
  return id[0] !== '-' && ID.test(id) ? id : undefined;
}

const readOld = onLine(OLD, ({ places = '', ...diagnostic }) => {
  const path = groupsIn(places.slice(1, -1).split('] -> ['), OLD_PLACE);
  const place = path.pop();
  if (!isCFamily(place?.file ?? '')) return undefined;
  const notes = path.map((step) => remarkOf(step, 'on the way here'));
  return { lines: 1, findings: [findingOf({ ...place, ...diagnostic }, { notes })] };
});

export const cppcheck: Matcher = {
  name: 'cppcheck',
  reads: 'cppcheck',
  prefilter: { afterColon: / \(?(?:error|warning|style|performance|portability|information)[:),]/ },
  reader() {
    const readRecord = recordReader(headOf);
    return (line, log) => {
      if (line.startsWith('[')) return readOld(line, log);
      const code = idOf(line);
      const head = code ? headOf(line) : undefined;
      if (!code || !head?.message || !(head.file === 'nofile' || isCFamily(head.file ?? ''))) return undefined;
      const message = head.message.slice(0, -` [${code}]`.length).replace(/^inconclusive: /, '');
      const { lines, findings } = readRecord({ ...head, message, code }, log);
      const isChatter = ABOUT_THE_RUN.test(code) || (head.file === 'nofile' && head.severity === 'information');
      return { lines, findings: isChatter ? [] : findings };
    };
  },
};
