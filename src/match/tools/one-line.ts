import { unlessGrepped } from '../reading/grepped.js';
import { shaped } from '../shapes/shaped.js';
import { IN_BRACKETS, IN_WORDS, WITH_COLONS } from './spellings/place-first.js';
import { SEVERITY_FIRST } from './spellings/severity-first.js';
import { UNGRADED } from './spellings/ungraded.js';

// cart_test.go:42: in these languages, a place with no column is more often a logger's caller.
const CALLER = /\.(?:go|py|[cm]?[jt]s|rb|rs|lua|exs?):\d+(?!\d|[:,]\d)/;

const SHAPES = [...IN_BRACKETS, ...IN_WORDS, ...WITH_COLONS, ...SEVERITY_FIRST, ...UNGRADED];

export const oneLine = shaped({
  name: 'one-line',
  reads: 'Many other spellings of a place, a severity, a rule and a message, for files of the repository',
  aliases: ['generic'],
  shapes: SHAPES.map((shape) => ({ tentative: true, unless: CALLER, details: unlessGrepped, ...shape })),
});
