import { unlessGrepped } from '../../classify/quotation.js';
import { fromLayouts } from '../layouts/from-layouts.js';
import { IN_BRACKETS, IN_WORDS, WITH_COLONS } from './spellings/place-first.js';
import { SEVERITY_FIRST } from './spellings/severity-first.js';
import { UNGRADED } from './spellings/ungraded.js';

// cart_test.go:42: in these languages, a place with no column is more often a logger's caller.
const CALLER = /\.(?:go|py|[cm]?[jt]s|rb|rs|lua|exs?):\d+(?!\d|[:,]\d)/;

const LAYOUTS = [...IN_BRACKETS, ...IN_WORDS, ...WITH_COLONS, ...SEVERITY_FIRST, ...UNGRADED];

const PREFILTER = {
  lineStart:
    /"[^"]+",\d|[A-Z][^,]+, line \d+ #|\[?(?:[Ff]atal )?[A-Za-z]{4,13} [A-Za-z]{1,4}\d{3,5}\]? |[A-Z]{4,7}\||(?:NV|PG|F9)[A-Z\d+]+-|\w+-\d+ \w+: /,
  afterColon:
    /\d+(?:[:,]\d+[: \]]|:[ \t]|\t|:\w+:[EW]|:$| +(?:[[-]|[A-Z]{1,5}\d|\w+(?::| {2})|\w+ \(?[A-Za-z#]*[-(]?\d))|(?:\[|line )\d| \["|(?<=\.(?:java|aj):)\d+$|(?<=(?:\d\)[\w ]{0,14}|(?:line|col|column) [\d.]+| - ERROR| - WARNING| {2}\w+ \d+):)/,
};

export const oneLine = fromLayouts({
  name: 'one-line',
  reads: 'Many other spellings of a place, a severity, a rule and a message, for files of the repository',
  aliases: ['generic'],
  prefilter: PREFILTER,
  layouts: LAYOUTS.map((layout) => ({ tentative: true, unless: CALLER, details: unlessGrepped, ...layout })),
});
