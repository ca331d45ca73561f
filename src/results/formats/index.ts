import type { JsonFormat, XmlFormat } from '../format.js';
import { checkstyle } from './checkstyle.js';
import { junit } from './junit.js';
import { rdjson } from './rdjson.js';
import { sarif } from './sarif.js';
import { trx } from './trx.js';

export const XML_FORMATS: XmlFormat[] = [junit, trx, checkstyle];
export const JSON_FORMATS: JsonFormat[] = [sarif, rdjson];
