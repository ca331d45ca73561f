import type { JsonFormat, XmlFormat } from '../format.js';
import { checkstyle } from './checkstyle.js';
import { junit } from './junit.js';
import { nunit } from './nunit.js';
import { rdjson } from './rdjson.js';
import { sarif } from './sarif.js';
import { sarif1 } from './sarif-1.js';
import { trx } from './trx.js';
import { xunit } from './xunit.js';

export const XML_FORMATS: XmlFormat[] = [junit, trx, nunit, xunit, checkstyle];
export const JSON_FORMATS: JsonFormat[] = [sarif1, sarif, rdjson];
