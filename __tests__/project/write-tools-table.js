// Rewrites the manual's table of matchers from the matchers: npm run tools-table
import { readFileSync, writeFileSync } from 'node:fs';
import { importSource } from '../support/source.js';
import { withToolsTable } from './tools-table.js';

const PAGE = new URL('../../docs/matchers.md', import.meta.url);
const { BUILT_IN } = await importSource(new URL('../../src/match/tools/index.ts', import.meta.url));

writeFileSync(PAGE, withToolsTable(readFileSync(PAGE, 'utf8'), BUILT_IN));
