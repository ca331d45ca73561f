"use strict";
exports.id = 619;
exports.ids = [619];
exports.modules = {

/***/ 4619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readResults: () => (/* binding */ readResults)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/fault.ts
var fault = __webpack_require__(20135);
// EXTERNAL MODULE: ./src/fix/settle-with-fix.ts + 5 modules
var settle_with_fix = __webpack_require__(70450);
// EXTERNAL MODULE: ./src/problem/test-counts.ts
var test_counts = __webpack_require__(92412);
// EXTERNAL MODULE: ./src/repo/paths.ts
var paths = __webpack_require__(25092);
// EXTERNAL MODULE: ./src/match/reading/fields.ts
var fields = __webpack_require__(36549);
;// CONCATENATED MODULE: ./src/results/formats/checkstyle.ts

// eslint.rules.no-undef      com.puppycrawl.tools.checkstyle.checks.coding.MagicNumberCheck
const RULE = /^(?:eslint\.rules|stylelint\.rules|ShellCheck)\.(.+)|^com\.puppycrawl\..*\.(\w+)Check$/;
function findingOf(error, file) {
    const code = error.attribute('source')?.replace(RULE, '$1$2');
    const message = error.attribute('message') ?? error.text;
    const suffix = ` (${code})`;
    return {
        file,
        line: error.number('line'),
        column: error.number('column'),
        severity: (0,fields/* severityOf */.xJ)(error.attribute('severity') ?? 'error'),
        message: message.endsWith(suffix) ? message.slice(0, -suffix.length) : message,
        code,
    };
}
const checkstyle = {
    name: 'checkstyle',
    holdsTests: false,
    roots: ['checkstyle'],
    // An exception is a file that Checkstyle could not parse.
    records: ['error', 'exception'],
    reader: (recorder) => (element) => {
        if (!checkstyle.records.includes(element.name) || element.attribute('severity') === 'ignore')
            return;
        recorder.finding(findingOf(element, element.parent?.attribute('name')));
    },
};

;// CONCATENATED MODULE: ./src/results/formats/junit.ts
const FAILED = ['failure', 'error'];
/** Surefire and nextest list the attempts of a test that failed in the end as `rerun…`, else as `flaky…`. */
const RETRIED = ['rerunFailure', 'rerunError'];
const FLAKY = ['flakyFailure', 'flakyError'];
/** ctest calls these skipped, and fails for them. */
const COULD_NOT_START = /^(?:Unable to find executable|Required Files Missing|Failed to (?:start|change working))/;
/** These runners let tests share a name, and write only a test's last attempt. */
const NAMES_MAY_CLASH = /^(?:jest|vitest|mocha|bun) tests?$/i;
// JUnit 5 numbers a method's runs, and leaves out the method: `[1] 3, 4` or `repetition 1 of 2`
const NUMBERED_RUN = /^(?:\[\d+\]|repetition \d)/;
/** The element's ancestors, the nearest first. */
const suitesOf = ({ parent }) => (parent ? [parent, ...suitesOf(parent)] : []);
const isPytest = ({ parent }) => parent?.attribute('name') === 'pytest';
const failureOf = (element) => ({
    message: element.attribute('message') ?? '',
    details: (element.child('stackTrace') ?? element).text,
});
function verdictOn(testcase) {
    const named = (names) => testcase.children.filter(({ name }) => names.includes(name)).map(failureOf);
    const failures = [named(FAILED), named(RETRIED)].find((found) => found.length > 0);
    if (failures)
        return ['failed', failures];
    const status = testcase.attribute('status') ?? '';
    const [skipped] = named(['skipped']);
    if (status === 'notrun' && skipped && COULD_NOT_START.test(skipped.message))
        return ['failed', [skipped]];
    if (skipped || /^(?:notrun|disabled|skipped|ignored|pending)$/i.test(status))
        return ['skipped', []];
    if (/^(?:fail|error)/i.test(status))
        return ['failed', []];
    const flaky = named(FLAKY);
    return [flaky.length > 0 ? 'flaky' : 'passed', flaky];
}
function testOf(testcase) {
    const [outcome, failures] = verdictOn(testcase);
    const suites = suitesOf(testcase);
    const name = testcase.attribute('name')?.trim() ?? '';
    const type = testcase.attribute('classname')?.trim();
    // Node's runner names itself nowhere, but calls every class `test`.
    const isNode = type === 'test';
    const group = (isNode ? undefined : type) ?? suites[0]?.attribute('name') ?? '';
    const mayClash = isNode || NUMBERED_RUN.test(name) || NAMES_MAY_CLASH.test(suites.at(-1)?.attribute('name') ?? '');
    const mayRepeat = !mayClash;
    if (outcome === 'passed' || outcome === 'skipped')
        return { name, group, outcome, failures, mayRepeat };
    const files = [testcase, ...suites].map((element) => element.attribute('file') ?? element.attribute('filepath'));
    const line = testcase.number('line');
    return {
        name,
        group,
        outcome,
        failures,
        mayRepeat,
        output: ['system-out', 'system-err'].map((stream) => testcase.child(stream)?.text ?? '').join('\n'),
        file: files.find(Boolean),
        // pytest counts from 0.
        line: line !== undefined && isPytest(testcase) ? line + 1 : line,
    };
}
/** A suite that could not be loaded or set up has a failure of its own. */
function failedSuite(failure, suite) {
    const name = suite.attribute('name') ?? 'the suite';
    return { name, group: name, outcome: 'failed', failures: [failureOf(failure)], file: suite.attribute('file') };
}
function reader(recorder) {
    // pytest writes an attempt that is to be retried as if it had passed, so only the next case tells.
    let doubtful;
    const settleDoubt = () => {
        if (doubtful)
            recorder.test(doubtful);
        doubtful = undefined;
    };
    return (element) => {
        const { name, parent } = element;
        if (name === 'testcase') {
            const test = testOf(element);
            const isRetry = doubtful?.name === test.name && doubtful.group === test.group;
            if (isRetry)
                doubtful = undefined;
            settleDoubt();
            if (test.outcome !== 'passed' || !isPytest(element))
                recorder.test(test);
            else
                doubtful = isRetry ? { ...test, outcome: 'flaky' } : test;
        }
        else if (name === 'testsuite') {
            settleDoubt();
            recorder.endSuite();
        }
        else if (FAILED.includes(name) && parent?.name.startsWith('testsuite')) {
            recorder.test(failedSuite(element, parent));
        }
    };
}
const junit = {
    name: 'junit',
    holdsTests: true,
    roots: ['testsuites', 'testsuite'],
    records: ['testcase', ...FAILED],
    reader,
};

;// CONCATENATED MODULE: ./src/results/formats/rdjson.ts

/** Protocol Buffers may write a severity as its number. */
const SEVERITY_NAMES = [undefined, 'ERROR', 'WARNING', 'INFO'];
function severityName(holder) {
    const { text, number } = holder.get('severity');
    return text === 'UNKNOWN_SEVERITY' ? undefined : (text ?? SEVERITY_NAMES[number ?? 0]);
}
function placeIn(location) {
    const range = location.get('range');
    const afterEnd = range.get('end', 'column').number;
    return {
        file: location.get('path').text,
        line: range.get('start', 'line').number,
        column: range.get('start', 'column').number,
        endLine: range.get('end', 'line').number,
        endColumn: afterEnd && afterEnd - 1,
    };
}
function changeOf(suggestion, unit) {
    const { line = 0, column, endLine, endColumn } = placeIn(suggestion);
    const text = suggestion.get('text').text ?? '';
    const lastLine = endLine || line;
    // With no columns a range is whole lines. With no end it is a point.
    if (!column && !suggestion.get('range', 'end', 'column').number) {
        return { line, column: 1, endLine: lastLine + 1, endColumn: 1, unit, text: text.replace(/[^\n]$/, '$&\n') };
    }
    const afterEnd = endLine ? (endColumn ?? 0) + 1 : column;
    return { line, column: column || 1, endLine: lastLine, endColumn: afterEnd, unit, text };
}
function rdjson_findingOf(diagnostic, document) {
    const source = diagnostic.get('source', 'name').text ?? document.get('source', 'name').text;
    // The format counts bytes, but Ruff writes characters.
    const unit = source === 'ruff' ? 'codePoint' : 'byte';
    const proposal = diagnostic.get('suggestions').items.map((suggestion) => changeOf(suggestion, unit));
    const related = [...diagnostic.get('related_locations').items, ...diagnostic.get('relatedLocations').items];
    return {
        ...placeIn(diagnostic.get('location')),
        severity: (0,fields/* severityOf */.xJ)(severityName(diagnostic) ?? severityName(document) ?? 'ERROR'),
        message: diagnostic.get('message').text ?? '',
        code: diagnostic.get('code', 'value').text,
        notes: related.map((one) => ({ ...placeIn(one.get('location')), message: one.get('message').text ?? 'see also' })),
        proposal: proposal.length > 0 ? proposal : undefined,
    };
}
const isDiagnostic = (document) => document.get('message').exists && document.get('location').exists;
/** reviewdog's format: a list of diagnostics or, as rdjsonl, one on each line. */
const rdjson = {
    name: 'rdjson',
    recognises: (document) => isDiagnostic(document) || document.get('diagnostics').exists || document.get('source', 'name').exists,
    *findings(document) {
        const isAlone = document.get('message').exists || document.get('location').exists;
        const diagnostics = isAlone ? [document] : document.get('diagnostics').items;
        for (const diagnostic of diagnostics)
            yield rdjson_findingOf(diagnostic, document);
    },
};

;// CONCATENATED MODULE: ./src/results/formats/sarif-run.ts
const MOST_BASES = 10;
// file:///src/a.c      /src/a.c      C:\src\a.c
const ABSOLUTE = /^(?:[A-Za-z][\w+.-]*:|[\\/])/;
/** The placing of a path decodes a `file:` URI itself. */
function decoded(uri) {
    try {
        return uri.startsWith('file:') ? uri : decodeURIComponent(uri);
    }
    catch {
        return uri;
    }
}
/** One tool's run in a SARIF file: the tables that its results refer to. */
class SarifRun {
    run;
    unit;
    rules = new Map();
    constructor(run) {
        this.run = run;
        for (const component of [...run.get('tool', 'extensions').items, run.get('tool', 'driver')]) {
            for (const rule of component.get('rules').items)
                this.rules.set(rule.get('id').text, rule);
        }
        // ESLint does not say what it counts.
        const isEslint = run.get('tool', 'driver', 'name').text === 'ESLint';
        this.unit = isEslint || run.get('columnKind').text === 'utf16CodeUnits' ? 'utf16' : 'codePoint';
    }
    ruleOf(result) {
        const id = result.get('ruleId').text ?? result.get('rule', 'id').text;
        const extension = result.get('rule', 'toolComponent', 'index').number;
        const component = this.run.get('tool', ...(extension === undefined ? ['driver'] : ['extensions', extension]));
        const index = result.get('ruleIndex').number ?? result.get('rule', 'index').number ?? -1;
        const rule = (id !== undefined && this.rules.get(id)) || component.get('rules', index);
        return { id: id ?? rule.get('id').text, rule };
    }
    /** A message is text, or the name of one of the rule's, and may have arguments. */
    textOf(message, rule) {
        const id = message.get('id').text ?? '';
        const template = message.get('text').text ??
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
    pathsOf(location) {
        const listed = this.run.get('artifacts', location.get('index').number ?? -1, 'location');
        let part = location.get('uri').exists ? location : listed;
        const own = part.get('uri').text;
        if (own === undefined)
            return [];
        let uri = own;
        for (let depth = 0; depth < MOST_BASES && !ABSOLUTE.test(uri); depth++) {
            part = this.run.get('originalUriBaseIds', part.get('uriBaseId').text ?? '');
            uri = (part.get('uri').text?.replace(/[^/]$/, '$&/') ?? '') + uri;
        }
        return [...new Set([uri, own])].map(decoded);
    }
    placeIn(location) {
        const [file, ...spellings] = this.pathsOf(location.get('physicalLocation', 'artifactLocation'));
        const region = location.get('physicalLocation', 'region');
        const afterEnd = region.get('endColumn').number;
        return {
            file,
            spellings,
            line: region.get('startLine').number,
            column: region.get('startColumn').number,
            endLine: region.get('endLine').number,
            endColumn: afterEnd && afterEnd - 1,
        };
    }
}

;// CONCATENATED MODULE: ./src/results/formats/sarif.ts


const MOST_NOTES = 20;
function isOpen(result) {
    const statuses = result.get('suppressions').items.map((one) => one.get('status').text ?? 'accepted');
    const isSuppressed = statuses.length > 0 && statuses.every((status) => status === 'accepted');
    return ((result.get('kind').text ?? 'fail') === 'fail' && !isSuppressed && result.get('baselineState').text !== 'absent');
}
/** Undefined for a fix that is given in offsets or in binary, even in part. */
function changesOf(fix, run, own) {
    const changes = [];
    for (const change of fix.get('artifactChanges').items) {
        const paths = run.pathsOf(change.get('artifactLocation'));
        for (const replacement of change.get('replacements').items) {
            const region = replacement.get('deletedRegion');
            const line = region.get('startLine').number;
            if (!line || replacement.get('insertedContent', 'binary').exists)
                return undefined;
            changes.push({
                file: paths.find((path) => path === own) ?? paths[0],
                line,
                column: region.get('startColumn').number ?? 1,
                endLine: region.get('endLine').number ?? line,
                endColumn: region.get('endColumn').number,
                unit: run.unit,
                text: replacement.get('insertedContent', 'text').text ?? '',
            });
        }
    }
    return changes;
}
function notesOf(result, run) {
    const steps = result.get('codeFlows', 0, 'threadFlows', 0, 'locations').items.map((step) => step.get('location'));
    const locations = [...result.get('locations').items.slice(1), ...result.get('relatedLocations').items, ...steps];
    const fixes = result.get('fixes').items;
    const rivals = fixes.length > 1 ? fixes.flatMap((fix) => run.textOf(fix.get('description')) ?? []) : [];
    return [
        ...locations
            .slice(0, MOST_NOTES)
            .map((location) => ({ ...run.placeIn(location), message: run.textOf(location.get('message')) ?? 'see also' })),
        ...rivals.map((text) => ({ message: `possible fix: ${text}` })),
    ];
}
function sarif_findingOf(result, run) {
    const { id, rule } = run.ruleOf(result);
    const place = run.placeIn(result.get('locations', 0));
    const [fix, rival] = result.get('fixes').items;
    return {
        ...place,
        severity: (0,fields/* severityOf */.xJ)(result.get('level').text ?? rule.get('defaultConfiguration', 'level').text ?? 'warning'),
        message: run.textOf(result.get('message'), rule) ?? rule.get('shortDescription', 'text').text ?? id ?? '',
        code: id,
        notes: notesOf(result, run),
        proposal: fix && !rival ? changesOf(fix, run, place.file) : undefined,
    };
}
/** The tool's own errors, such as a file that it could not parse. Without them a broken analysis would look clean. */
function troublesOf(document) {
    return document
        .get('invocations')
        .items.filter((invocation) => invocation.get('executionSuccessful').isFalse)
        .flatMap((invocation) => [
        ...invocation.get('toolConfigurationNotifications').items,
        ...invocation.get('toolExecutionNotifications').items,
    ])
        .filter((notification) => notification.get('level').text === 'error');
}
const sarif = {
    name: 'sarif',
    recognises: (document) => document.get('runs').exists,
    *findings(document) {
        for (const one of document.get('runs').items) {
            const run = new SarifRun(one);
            for (const result of [...troublesOf(one), ...one.get('results').items]) {
                if (isOpen(result))
                    yield sarif_findingOf(result, run);
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/results/formats/trx.ts
function outcomeOf(word = 'Error') {
    if (/^(?:Failed|Error|Timeout|Aborted)$/i.test(word))
        return 'failed';
    return /^(?:Passed|Completed|Warning)/i.test(word) ? 'passed' : 'skipped';
}
function trx_testOf(result) {
    const name = result.attribute('testName') ?? '';
    const outcome = outcomeOf(result.attribute('outcome'));
    const error = result.child('Output')?.child('ErrorInfo');
    const failure = {
        message: error?.child('Message')?.text ?? result.attribute('outcome') ?? '',
        details: error?.child('StackTrace')?.text ?? '',
    };
    // Shop.CartTests.Sums(price: 1.5)
    const [method = ''] = name.split('(', 1);
    const group = method.slice(0, Math.max(0, method.lastIndexOf('.')));
    return { name, group, outcome, failures: outcome === 'failed' ? [failure] : [] };
}
/** What `dotnet test --logger trx` and Visual Studio write. */
const trx = {
    name: 'trx',
    holdsTests: true,
    roots: ['TestRun'],
    records: ['UnitTestResult'],
    reader: (recorder) => (element) => {
        // A test with rows of data only sums up its inner results.
        if (element.name === 'UnitTestResult' && !element.child('InnerResults')?.children.length) {
            recorder.test(trx_testOf(element));
        }
    },
};

;// CONCATENATED MODULE: ./src/results/formats/index.ts





const XML_FORMATS = [junit, trx, checkstyle];
const JSON_FORMATS = [sarif, rdjson];

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
;// CONCATENATED MODULE: ./src/results/syntax/file-text.ts


const CHUNK_BYTES = 64 * 1024;
// <?xml version="1.0" encoding="Shift_JIS"?>
const DECLARED = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?<label>[\w.:-]+)/;
// UTF-8 is the default, a file in UTF-16 shows it, and Node's own Windows-1252 is wrong in some releases.
const NEEDS_NO_DECODER = /^(?:utf-8|utf-16.e|windows-1252)$/;
function decoderFor(head) {
    const order = (0,decode/* utf16Order */.tH)(head);
    if (order)
        return new TextDecoder(order);
    try {
        const decoder = new TextDecoder(DECLARED.exec(head.toString('latin1', 0, 200))?.groups?.label);
        return NEEDS_NO_DECODER.test(decoder.encoding) ? undefined : decoder;
    }
    catch {
        // Under a label that nobody knows, the markup at least is ASCII.
        return undefined;
    }
}
/** Where the last character of UTF-8 starts, unless it is plainly whole. */
function startOfUnfinished(bytes) {
    const lead = bytes.subarray(-3).findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
    const at = Math.max(0, bytes.length - 3) + lead;
    return lead >= 0 && (bytes[at] ?? 0) >= 0xc0 ? at : bytes.length;
}
function* bytesOf(file) {
    const descriptor = (0,external_node_fs_.openSync)(file, 'r');
    try {
        for (;;) {
            const bytes = Buffer.allocUnsafe(CHUNK_BYTES);
            const count = (0,external_node_fs_.readSync)(descriptor, bytes);
            if (count === 0)
                return;
            yield bytes.subarray(0, count);
        }
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
/** A file's text, piece by piece, in the encoding that its byte-order mark or its XML declaration names. */
function* textOf(file) {
    let first;
    let rest = Buffer.alloc(0);
    for (const chunk of bytesOf(file)) {
        first ??= { decoder: decoderFor(chunk) };
        if (first.decoder) {
            yield first.decoder.decode(chunk, { stream: true });
            continue;
        }
        const bytes = Buffer.concat([rest, chunk]);
        const end = startOfUnfinished(bytes);
        rest = bytes.subarray(end);
        yield (0,decode/* decodeLines */.a9)(bytes.subarray(0, end));
    }
    yield (0,decode/* decodeLines */.a9)(rest);
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
;// CONCATENATED MODULE: ./src/results/syntax/damage.ts
/** Where and why a file stops making sense. What came before has been read. */
class Damage extends Error {
    line;
    constructor(message, line) {
        super(message);
        this.line = line;
    }
}
function lineEndsIn(text) {
    let count = 0;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        count++;
    return count;
}

;// CONCATENATED MODULE: ./src/results/syntax/json.ts


/** A value that another tool wrote. Whatever is missing or of the wrong type reads as nothing. */
class Json {
    value;
    constructor(value) {
        this.value = value;
    }
    get(...path) {
        let { value } = this;
        for (const key of path)
            value = Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined;
        return new Json(value);
    }
    get exists() {
        return this.value !== undefined && this.value !== null;
    }
    get text() {
        return typeof this.value === 'string' ? this.value : undefined;
    }
    get number() {
        const number = typeof this.value === 'string' ? Number.parseInt(this.value, 10) : this.value;
        return Number.isInteger(number) ? Number(number) : undefined;
    }
    get isFalse() {
        return this.value === false;
    }
    get items() {
        return Array.isArray(this.value) ? this.value.map((item) => new Json(item)) : [];
    }
}
function strictly(text) {
    try {
        return new Json(JSON.parse(text));
    }
    catch {
        return undefined;
    }
}
function eachLine(text) {
    const result = { documents: [] };
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
        const document = strictly(line);
        if (document)
            result.documents.push(document);
        else if (line.trim())
            result.damage ??= new Damage('the line is not JSON', index + 1);
    }
    return result;
}
function leniently(text) {
    const errors = [];
    const documents = [new Json((0,main.parse)(text, errors, { allowTrailingComma: true }))];
    const [first] = errors;
    if (!first)
        return { documents };
    const cause = (0,main.printParseErrorCode)(first.error).replace(/\B[A-Z]/g, ' $&');
    return { documents, damage: new Damage(cause.toLowerCase(), 1 + lineEndsIn(text.slice(0, first.offset))) };
}
/** Reads one document, a list of them, one on each line, or as much of a damaged one as there is. */
function readJson(file, from) {
    const text = '\n'.repeat(lineEndsIn(file.slice(0, from))) + file.slice(from).trimStart();
    const whole = strictly(text);
    if (whole)
        return { documents: whole.items.length > 0 ? whole.items : [whole] };
    const isDocument = (line) => line.startsWith('{') && strictly(line) !== undefined;
    return text
        .trimStart()
        .split(/[\r\n]+/, 2)
        .some(isDocument)
        ? eachLine(text)
        : leniently(text);
}

// EXTERNAL MODULE: ./node_modules/saxen/dist/index.js
var dist = __webpack_require__(91239);
// EXTERNAL MODULE: ./src/text/cut.ts
var cut = __webpack_require__(83147);
;// CONCATENATED MODULE: ./src/results/syntax/xml-pieces.ts

/** Of one text or attribute, give or take a chunk. */
const LONGEST_TEXT = 1024 * 1024;
const CDATA = '<![CDATA[';
// A tag up to its `>`, or up to a quote that is not closed yet
const TAG = /^<[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*){0,1000}/;
/** Takes the middle out of an overlong text. Its message is at the start, and its frames are often at the end. */
function shortened(unfinished) {
    const start = unfinished.startsWith(CDATA) ? CDATA.length : (TAG.exec(unfinished)?.[0].length ?? 0) + 1;
    if (unfinished.length - start <= LONGEST_TEXT)
        return unfinished;
    return unfinished.slice(0, start + LONGEST_TEXT / 2) + cut/* CUT_MARK */.Hj + unfinished.slice(-LONGEST_TEXT / 2);
}
/**
 * Cuts XML anew, right after a `<`. The parser would hold an unfinished text however long it grew, and would take a
 * `>` in an unfinished attribute for the end of the tag.
 */
function* piecesOf(chunks) {
    let held = '';
    let given = 0;
    for (const chunk of chunks) {
        held += chunk;
        const section = held.indexOf(CDATA, held.lastIndexOf(']]>') + 1);
        const last = section < 0 ? held.lastIndexOf('<') : section;
        if (last >= given) {
            yield held.slice(given, last + 1);
            held = held.slice(last);
            given = 1;
        }
        if (held.length > LONGEST_TEXT)
            held = shortened(held);
    }
    yield held.slice(given);
}

;// CONCATENATED MODULE: ./src/results/syntax/xml.ts



const MOST_CHILDREN = 100;
const DEEPEST = 1000;
const ENTITY = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#x([\da-f]{1,6}));/gi;
const PREDEFINED = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** Entities that a DOCTYPE declares stay as they are written. */
function unescaped(text) {
    if (!text.includes('&'))
        return text;
    return text.replace(ENTITY, (whole, name, decimal, hex = '') => {
        if (name)
            return PREDEFINED[name] ?? whole;
        const point = decimal ? Number(decimal) : Number.parseInt(hex, 16);
        return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    });
}
class XmlElement {
    name;
    attributes;
    parent;
    /** Filled in for records and what is inside them. */
    children = [];
    text = '';
    constructor(
    /** Without its namespace. */
    name, attributes, parent) {
        this.name = name;
        this.attributes = attributes;
        this.parent = parent;
    }
    /** Undefined if it is missing or empty. */
    attribute(name) {
        const value = this.attributes[name];
        return value ? unescaped(value) : undefined;
    }
    number(name) {
        const value = Number.parseInt(this.attributes[name] ?? '', 10);
        return Number.isNaN(value) ? undefined : value;
    }
    child(name) {
        return this.children.find((child) => child.name === name);
    }
}
/** Streams XML to the reader that is chosen for its root. Throws `Damage` after giving it all that came before. */
function readXml(chunks, readerFor) {
    const open = [];
    let reader;
    let record;
    let line = 1;
    const addText = (text) => {
        const element = open.at(-1);
        if (element && element.text.length < LONGEST_TEXT)
            element.text += text;
    };
    const close = () => {
        const element = open.pop();
        if (element === record)
            record = undefined;
        if (element)
            reader?.read(element);
    };
    const fail = (message, at) => {
        // A failure that breaks off is still one, but a test that breaks off before any sign of it has not passed.
        if (record?.children.length)
            while (record)
                close();
        throw new Damage(message, at);
    };
    const parser = new dist/* Parser */.i()
        .on('openTag', (name, getAttributes) => {
        const parent = open.at(-1);
        const element = new XmlElement(name.slice(name.indexOf(':') + 1), getAttributes(), parent);
        if (!parent)
            reader ??= readerFor(element.name);
        if (record && parent && parent.children.length < MOST_CHILDREN)
            parent.children.push(element);
        if (!record && reader?.records.includes(element.name))
            record = element;
        if (open.push(element) > DEEPEST)
            fail('elements are nested too deeply', line);
    })
        .on('closeTag', close)
        .on('text', (text) => record && addText(unescaped(text)))
        .on('cdata', (text) => record && addText(text))
        .on('error', ({ message }, getContext) => fail(message, line + getContext().line));
    for (const piece of piecesOf(chunks)) {
        parser.write(piece);
        line += lineEndsIn(piece);
    }
    if (open.length > 0)
        fail('unexpected end of file', line);
    parser.end();
}

;// CONCATENATED MODULE: ./src/results/read-file.ts





const LARGEST_JSON = 256 * 1024 * 1024;
// A tool that prints its report may have printed other lines before it, such as `> app@1.0.0 lint` or `[INFO] done`.
const OPENING = /^[ \t\uFEFF]*(?:(?<xml><[?!\w])|\{|\[\s*\{)/m;
/** The file may be sound, but is of another kind. */
class OtherFormat extends Error {
    constructor() {
        super('it is not JUnit, TRX, Checkstyle, SARIF or rdjson');
    }
}
function readXmlFile(path, recorderFor) {
    readXml(textOf(path), (root) => {
        const format = XML_FORMATS.find(({ roots }) => roots.includes(root));
        if (!format)
            throw new OtherFormat();
        return { records: format.records, read: format.reader(recorderFor(format)) };
    });
}
function readJsonFile(path, from, recorderFor) {
    if ((0,external_node_fs_.statSync)(path).size > LARGEST_JSON)
        throw new Error('it is larger than 256 MiB, the limit for JSON');
    const { documents, damage } = readJson([...textOf(path)].join(''), from);
    const format = JSON_FORMATS.find(({ recognises }) => documents.some(recognises));
    if (!format)
        throw damage ?? new OtherFormat();
    const recorder = recorderFor(format);
    for (const document of documents) {
        // A fix that breaks off would delete what it meant to replace.
        for (const finding of format.findings(document))
            recorder.finding(damage ? { ...finding, proposal: undefined } : finding);
    }
    if (damage)
        throw damage;
}
/** Recognises a file by its content, and reads it. It throws once it has recorded all that could be read. */
function readResultFile(path, recorderFor) {
    const [head = ''] = textOf(path);
    const opening = OPENING.exec(head);
    if (opening?.groups?.xml)
        readXmlFile(path, recorderFor);
    else if (opening)
        readJsonFile(path, opening.index, recorderFor);
    else if (/[^\s\0<]/.test(head))
        throw new OtherFormat();
    // With one diagnostic on each line, a clean run has no lines.
    else if (!/\.(?:rd)?jsonl$/.test(path))
        throw new Error('it is empty');
}

;// CONCATENATED MODULE: ./src/results/tally.ts

/** Failures wait for a retry until their suite ends, or until they hold this much text. */
const MOST_WAITING = 4 * 1024 * 1024;
const MOST_ATTEMPTS = 100;
const keyOf = (group, name) => `${group}\0${name}`;
const sizeOf = ({ failures, output = '' }) => failures.reduce((size, { message, details }) => size + message.length + details.length, 200 + output.length);
/** A Go test fails when one of its subtests does, and then has nothing of its own to say. */
function withoutMereParents(tests) {
    const parents = new Set();
    for (const { group, name } of tests) {
        for (const { index } of name.matchAll(/\//g))
            parents.add(keyOf(group, name.slice(0, index)));
    }
    const hasOwnFault = ({ failures }) => failures.some(({ details }) => /\.\w+:\d/.test(details));
    return tests.filter((test) => !parents.has(keyOf(test.group, test.name)) || hasOwnFault(test));
}
/** Counts each test once, however often it ran, and passes on those that failed or are flaky. */
class Tally {
    report;
    counts = (0,test_counts/* noTests */.Vl)();
    waiting = new Map();
    waitingSize = 0;
    constructor(report) {
        this.report = report;
    }
    add(test) {
        const isOfNote = test.mayRepeat && (test.outcome === 'failed' || this.waiting.size > 0);
        const key = isOfNote ? keyOf(test.group, test.name) : undefined;
        const earlier = key === undefined ? undefined : this.waiting.get(key);
        if (earlier && test.outcome === 'passed')
            earlier.outcome = 'flaky';
        else if (key === undefined || test.outcome !== 'failed')
            this.count(test);
        else {
            const failures = [...(earlier?.failures ?? []), ...test.failures].slice(0, MOST_ATTEMPTS);
            if (this.waitingSize > MOST_WAITING && !earlier)
                this.endSuite();
            this.waiting.set(key, { ...test, failures });
            this.waitingSize += sizeOf(test);
        }
    }
    endSuite() {
        for (const test of withoutMereParents([...this.waiting.values()]))
            this.count(test);
        this.waiting.clear();
        this.waitingSize = 0;
    }
    count(test) {
        this.counts[test.outcome]++;
        if (test.outcome === 'failed' || test.outcome === 'flaky')
            this.report(test);
    }
}

// EXTERNAL MODULE: ./src/match/reading/message-text.ts
var message_text = __webpack_require__(81173);
// EXTERNAL MODULE: ./src/place/settle.ts
var settle = __webpack_require__(94688);
;// CONCATENATED MODULE: ./src/results/declaration.ts
const EXTENSIONS = ['java', 'kt', 'py', 'scala', 'groovy', 'cs', 'php'];
/** `sums` of `Shop.CartTests.sums(1.5)`, `sums[3]` or `cart > sums` */
function ownName({ name }) {
    const [plain = ''] = name.split(/[([]| with data set /, 1);
    return (plain.split(plain.includes(' ') ? ' > ' : /\.|::/).at(-1) ?? '').trim();
}
/** The files that a group may stand for: `com.acme.CartTest$Empty`, `tests.test_cart.TestEmpty`, or a path. */
function filesOf(group) {
    if (!/^[\p{L}\w$+]+(?:\.[\p{L}\w$+]+)*$/u.test(group))
        return [group];
    const segments = group.replace(/[$+].*/, '').split('.');
    const path = segments.join('/');
    const module = segments.slice(0, -1).join('/');
    return [group, ...EXTENSIONS.map((extension) => `${path}.${extension}`), `${module}.py`, `${segments.at(-1)}.cs`];
}
function lineWith(word, lines) {
    const isWhole = (text) => {
        const at = text.indexOf(word);
        return at >= 0 && !/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length));
    };
    return lines.findIndex(isWhole) + 1 || undefined;
}
function declarationOf(test, locator, origin) {
    const word = ownName(test);
    const stated = test.file ? [{ file: test.file, line: test.line }] : [];
    const guessed = filesOf(test.group)
        .filter((file) => file.includes('.') && locator.hasNameOf(file))
        .map((file) => ({ file, mentions: [word] }));
    for (const place of [...stated, ...guessed]) {
        const { file } = locator.locate(place, origin);
        if (file !== null)
            return { ...place, line: place.line || (word ? lineWith(word, locator.linesOf(file)) : undefined) };
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/match/reading/replay.ts
var replay = __webpack_require__(58387);
// EXTERNAL MODULE: ./src/match/tools/c/c-tests.ts
var c_tests = __webpack_require__(89834);
// EXTERNAL MODULE: ./src/match/tools/c/sanitizer.ts + 2 modules
var sanitizer = __webpack_require__(69052);
// EXTERNAL MODULE: ./src/match/tools/go/go-test.ts + 2 modules
var go_test = __webpack_require__(13772);
// EXTERNAL MODULE: ./src/match/tools/jvm/jvm-stack.ts
var jvm_stack = __webpack_require__(89959);
// EXTERNAL MODULE: ./src/match/tools/python/pytest-report.ts
var pytest_report = __webpack_require__(46480);
// EXTERNAL MODULE: ./src/match/tools/rust/rust-panic.ts
var rust_panic = __webpack_require__(11266);
// EXTERNAL MODULE: ./src/output/clean.ts
var clean = __webpack_require__(88980);
// EXTERNAL MODULE: ./src/match/reading/javascript/v8-stack.ts
var v8_stack = __webpack_require__(87037);
// EXTERNAL MODULE: ./src/match/tools/php/phpunit.ts
var phpunit = __webpack_require__(33388);
;// CONCATENATED MODULE: ./src/results/frames.ts




const LONGEST_FRAME = 1000;
const LAST_LINES = 20;
//    at Shop.Cart.Total() in C:\src\Cart.cs:line 4, whose words are translated on some machines
const DOTNET = /\) \S+ (?<file>(?:[A-Za-z]:)?[^:()]+\.\w+):\S+ (?<line>\d+)\.?$/;
// spec/a_spec.rb:5      src/a.c:5:9      src\a.c(5)
const PLACE = /(?<![^\s'"`([<=])(?<file>(?:file:\/\/|[A-Za-z]:)?[^\s'"`()[\]<>=:]+\.[A-Za-z]\w*)(?::|\((?=\d+[,)]))(?<line>\d+)(?:[:,](?<column>\d+))?/;
// What stands before and after the place in a frame: ` ❯ total `, `# `, `#3 `; `:in 'total'`
const FRAME_LEAD = /^\s*(?:(?:❯|at) (?:.* \(?)?|#\d* |from |(?:[A-Za-z]:)?[\\/].* )?$/;
const FRAME_END = /^(?:\)?:? *$|:in |: in )/;
const TELLS_OF_FAILURE = /fail|error|assert|expect|panic|fatal/i;
function mentionIn(line, at) {
    if (line.length > LONGEST_FRAME)
        return [];
    const dotnet = DOTNET.exec(line);
    if (dotnet) {
        const message = line.slice(0, dotnet.index + 1).trim();
        return [{ at, remark: { ...(0,fields/* placeOf */.$t)(dotnet.groups ?? {}), message }, isFrame: true }];
    }
    const [remark] = line.includes('❯') ? [] : (0,v8_stack/* framesOf */.kA)([line]);
    if (remark)
        return [{ at, remark, isFrame: true }];
    const match = PLACE.exec(line);
    if (!match)
        return [];
    const place = (0,fields/* placeOf */.$t)(match.groups ?? {});
    const lead = line.slice(0, match.index);
    // The path may have started before a space.
    const start = /(?<![^\s([])(?:[A-Za-z]:|\.)?[\\/][^:]* $/.exec(lead)?.[0];
    const alone = FRAME_LEAD.test(lead) && FRAME_END.test(line.slice(match.index + match[0].length));
    const fuller = start && start + place.file;
    return [{ at, remark: { ...place, fuller, message: alone ? 'called from here' : line.trim() }, isFrame: alone }];
}
/** Frames are taken to be innermost first. A place inside a sentence counts only after them. */
function readFrames(lines) {
    const mentions = lines.flatMap(mentionIn);
    const frames = mentions.filter(({ isFrame }) => isFrame);
    const trace = [...frames, ...mentions.filter(({ isFrame }) => !isFrame)].map(({ remark }) => remark);
    const inStack = new Set(frames.map(({ at }) => at));
    const isText = (line, at) => !inStack.has(at) && !(0,v8_stack/* isFrame */.qt)(line);
    // The text stands above the stack, or below a place that heads it.
    const start = lines.findIndex((line, at) => line.trim() !== '' && isText(line, at));
    const end = lines.findIndex((line, at) => at > start && !isText(line, at));
    const text = start < 0 ? [] : lines.slice(start, end < 0 ? undefined : end);
    return { severity: 'error', message: (0,message_text/* paragraph */.FY)(text), trace: (0,phpunit/* ownFirst */.d)(trace.slice(0, message_text/* MAX_FRAMES */.Wi)) };
}
/** For a runner that knows only that a program failed. Most of the places in a program's output are chatter. */
function readOutput(lines) {
    const tells = ({ at }) => TELLS_OF_FAILURE.test(lines[at] ?? '');
    const mentions = lines.flatMap(mentionIn);
    const first = mentions.find(tells) ?? mentions.find(({ isFrame }) => isFrame);
    if (first)
        return readFrames(lines.slice(first.at, first.at + LAST_LINES));
    return { severity: 'error', message: (0,message_text/* paragraph */.FY)(lines.filter((line) => line.trim()).slice(-LAST_LINES)) };
}

;// CONCATENATED MODULE: ./src/results/failure.ts










// XML has no way to write an escape character, so tools spell it: `#x1B[31m`, `&amp#27;[31m`, `[NON-XML-CHAR-0x1B][31m`
const SPELLED_COLOUR = /(?:#x1B|&(?:amp)?#27;|\[NON-XML-CHAR-0x1B\]|\uFFFD)\[[\d;]*m/g;
const SAYS_NOTHING = /^(?:failed|failure|error|)$/i;
const COMPARED = 200;
const NEVER = /(?!)/;
const LANGUAGES = [
    {
        // 	at com.acme.Price.each(Price.java:5)
        sign: /\.(?:java|kt|scala|groovy):\d+\)$/m,
        read(lines) {
            const from = /^\s+at /.test(lines[0] ?? '') ? -1 : 0;
            const { message, trace } = (0,jvm_stack/* readStack */.bA)({ line: (offset) => lines[offset] }, from, lines[from] ?? '', NEVER);
            return [{ severity: 'error', message, trace }];
        },
    },
    {
        // E   assert 3 == 4
        sign: /^(?:E {3}|Traceback \(most recent call last\):$)/m,
        read: (lines) => [(0,pytest_report/* readReport */.t)(undefined, lines)],
    },
    {
        //     cart_test.go:14: total = 1
        sign: /\.go:\d/,
        read(lines, { name, group }) {
            const heading = lines.some((line) => line.includes('--- FAIL: ')) ? [] : [`--- FAIL: ${name}`];
            return (0,replay/* replay */.e)([...heading, ...lines], go_test/* goTest */.b.reader()).map((finding) => ({ ...finding, within: group }));
        },
    },
    { sign: /\d: (?:Failure$|FAILED:$|ERROR: )|:FAIL\b/m, read: (lines) => (0,replay/* replay */.e)(lines, c_tests/* readTestFailure */.r) },
    { sign: /Sanitizer: |: runtime error: /, read: (lines) => (0,replay/* replay */.e)(lines, sanitizer/* sanitizer */.O.reader()) },
    { sign: / panicked at /, read: (lines) => (0,replay/* replay */.e)(lines, (0,rust_panic/* panicReader */.P)()) },
];
const cleaned = (text) => (0,clean/* clean */.u)(text.replace(SPELLED_COLOUR, ''))
    .replace(/^\s*\n/, '')
    .trimEnd();
const hasPlace = ({ file, trace }) => Boolean(file || trace?.length);
function readText(text, test, otherwise) {
    const lines = text.split('\n');
    const known = LANGUAGES.filter(({ sign }) => sign.test(text)).flatMap(({ read }) => read(lines, test));
    return known.some(hasPlace) ? known.filter(hasPlace) : [otherwise(lines)];
}
const squeezed = (text) => text.replace(/\s+/g, '');
/** Whether a failure's summary says something that its details do not. Mostly it is their first line. */
function addsTo(details, summary) {
    return !SAYS_NOTHING.test(summary) && !squeezed(details).includes(squeezed(summary.slice(0, COMPARED)));
}
function withSummary(reading, summary) {
    // pytest's summary is its explanation again, under words of its own.
    const [first = ''] = reading.message.split('\n', 1);
    if (first !== '' && summary.includes(first))
        return reading;
    return { ...reading, message: (0,message_text/* titled */.dJ)((0,message_text/* paragraph */.FY)(summary.split('\n')), reading.message) };
}
/** Ways to read a failure, the best first. There is always one. Its message does not name the test yet. */
function readingsOf({ message, details }, test) {
    const [summary, body] = [cleaned(message), cleaned(details)];
    let readings = readText(body || summary, test, readFrames);
    const output = body || readings.some(hasPlace) ? '' : cleaned(test.output ?? '');
    if (output)
        readings = readText(output, test, readOutput);
    const isAdded = addsTo(body || output || summary, summary);
    const told = readings.map((reading) => (isAdded ? withSummary(reading, summary) : reading));
    // A place is dropped if the source shows that it only logged.
    return [...told, { severity: 'error', message: told.at(-1)?.message ?? summary }];
}

;// CONCATENATED MODULE: ./src/results/test-problems.ts




// CartTest      tests.test_cart
const CLASS_OR_MODULE = /^(?:[A-Z]|\w+[._])\S*$/;
const UNEXPLAINED = { message: '', details: '' };
/** A group that is a path is left out, as the problem's place shows it. */
function titleOf({ name, group }) {
    if (!name || name.includes(group) || /[\\/]/.test(group))
        return name || group;
    return CLASS_OR_MODULE.test(group) ? `${group}.${name}` : `${group} › ${name}`;
}
function headed(reading, test) {
    const { message } = reading;
    if (test.outcome === 'flaky') {
        const title = `${titleOf(test)} is flaky: it passed on a retry`;
        return { ...reading, severity: 'notice', code: 'flaky', message: (0,message_text/* titled */.dJ)(title, message) };
    }
    if (!message)
        return { ...reading, message: `${titleOf(test)} failed` };
    // Go's and Rust's readers, and PHPUnit itself, have put the name first.
    const namesTest = [`${test.name}: `, `${test.name} panicked`, `${test.group}::${test.name}`].some((opening) => message.startsWith(opening));
    return namesTest ? reading : { ...reading, message: (0,message_text/* titled */.dJ)(titleOf(test), message) };
}
function problemOf(failure, test, context) {
    for (const reading of readingsOf(failure, test)) {
        const finding = headed(reading, test);
        const problem = (0,settle/* settle */.G)(finding, context);
        if (!problem)
            continue;
        const declared = problem.file === null && declarationOf(test, context.locator, context.origin);
        return declared ? (0,settle/* settle */.G)({ ...finding, ...declared }, context) : problem;
    }
    return undefined;
}
/** A problem for each place at which a test failed. Retries mostly fail at the same one. */
function problemsOfTest(test, context) {
    const byPlace = new Map();
    for (const failure of test.failures.length > 0 ? test.failures : [UNEXPLAINED]) {
        const problem = problemOf(failure, test, context);
        const place = `${problem?.line} ${problem?.file}`;
        if (problem && !byPlace.has(place))
            byPlace.set(place, problem);
    }
    const problems = [...byPlace.values()];
    return test.outcome === 'flaky' ? problems.slice(0, 1) : problems;
}

;// CONCATENATED MODULE: ./src/results/twins.ts
const MOST_COMPARED = 200;
const MOST_WORDS = 30;
const wordsOf = (text) => text.slice(0, 2000).match(/[\p{L}\p{N}_]+/gu) ?? [];
const twins_titleOf = ({ message }) => wordsOf(message.split('\n', 1)[0] ?? '').slice(0, MOST_WORDS);
const placeOf = ({ file, rawFile, line }) => `${line} ${file ?? rawFile}`;
function unsaid(words, { message }) {
    const said = new Set(wordsOf(message));
    return words.filter((word) => !said.has(word)).length;
}
/** Tools word one message in two ways for the log and for the file, so most of its words are enough. */
const says = (problem, words) => unsaid(words, problem) <= words.length / 4;
function groupIn(index, key) {
    const group = index.get(key) ?? new Set();
    index.set(key, group);
    return group;
}
function firstOf(group = []) {
    const first = [];
    for (const problem of group)
        if (first.push(problem) === MOST_COMPARED)
            break;
    return first;
}
/** For an error that has a test's name in it. That is too little where the name is a common word. */
function isAboutTest(logged, read) {
    if (logged.file === null || read.file === null)
        return unsaid(twins_titleOf(logged), read) <= twins_titleOf(logged).length / 2;
    return [read, ...read.notes].some(({ file, line }) => file === logged.file && (line === logged.line || !logged.line));
}
/** Whether the log's telling can stand for the file's. Gradle's log, for one, leaves out the message and most frames. */
function tellsAsMuch(logged, read) {
    const isMilder = read.severity === 'error' && logged.severity !== 'error';
    if (isMilder || logged.matcher === 'any' || read.code === 'flaky' || (read.fix && !logged.fix))
        return false;
    if (read.file === null)
        return logged.file !== null || logged.message.length >= read.message.length;
    const [first = '', second = first] = read.message.split('\n', 2);
    return placeOf(logged) === placeOf(read) && says(logged, wordsOf(second));
}
/** The problems in a command's log, to find among them those that a result file has too. Each is found once. */
class Twins {
    /** Those for which a file had a better one. */
    superseded = new Set();
    byPlace = new Map();
    errorsByWord = new Map();
    constructor(logged) {
        for (const problem of logged)
            for (const group of this.groupsOf(problem))
                group.add(problem);
    }
    /** Whether a file's problem is to be reported. The log may have put a test on another of its frames, or nowhere. */
    admits(read, testName) {
        if (this.byPlace.size === 0)
            return true;
        const named = testName === undefined ? [] : this.ofTest(read, wordsOf(testName).slice(0, MOST_WORDS / 2));
        const twins = named.length > 0 ? named : this.atPlaceOf(read);
        for (const twin of twins)
            for (const group of this.groupsOf(twin))
                group.delete(twin);
        const lacksName = testName !== undefined && named.length === 0;
        if (!lacksName && twins.some((twin) => tellsAsMuch(twin, read)))
            return false;
        for (const twin of twins)
            this.superseded.add(twin);
        return true;
    }
    ofTest(read, name) {
        const groups = name.map((word) => this.errorsByWord.get(word) ?? new Set());
        const [rarest] = groups.toSorted((a, b) => a.size - b.size);
        const fitting = firstOf(rarest).filter((logged) => groups.every((group) => group.has(logged)) && isAboutTest(logged, read));
        // The words of `adds` are also those of `adds twice`, and two classes may have a test of that name.
        const strangeWords = fitting.map((logged) => unsaid(twins_titleOf(logged), read));
        const fewest = Math.min(...strangeWords);
        return fitting.filter((_, at) => strangeWords[at] === fewest);
    }
    atPlaceOf(read) {
        const isSame = (logged) => (logged.code !== null && logged.code === read.code) ||
            says(read, twins_titleOf(logged)) ||
            says(logged, wordsOf(read.message));
        const fitting = firstOf(this.byPlace.get(placeOf(read))).filter(isSame);
        const twin = fitting.find(({ column }) => column === read.column) ?? fitting[0];
        return twin ? [twin] : [];
    }
    groupsOf(problem) {
        const words = problem.severity === 'error' ? twins_titleOf(problem) : [];
        return [groupIn(this.byPlace, placeOf(problem)), ...words.map((word) => groupIn(this.errorsByWord, word))];
    }
}

;// CONCATENATED MODULE: ./src/results/read-results.ts











/** A file's paths start at the module that wrote it, which is one of the folders above it. */
function foldersAbove(path, { root, cwd }) {
    const folders = [];
    for (let folder = (0,external_node_path_.dirname)(path); (0,paths/* isWithin */.UO)(root, folder) && !(0,paths/* isWithin */.UO)(folder, cwd); folder = (0,external_node_path_.dirname)(folder)) {
        folders.push([folder]);
    }
    return folders;
}
function tellOf(thrown, { path, named }, { root, warn }) {
    if (thrown instanceof OtherFormat && !named)
        return;
    const name = (0,paths/* isWithin */.UO)(root, path) ? (0,paths/* relativeTo */.Mf)(root, path) : path;
    if (thrown instanceof Damage) {
        warn(`result-files: ${name} is damaged at line ${thrown.line} (${thrown.message}), so some results may be missing`);
    }
    else
        warn(`result-files: cannot read ${name}: ${(0,fault/* causeOf */.rl)(thrown)}`);
}
/** Reads one command's result files, and passes on the problems that its log does not have as well. */
function readResults(files, owner) {
    let twins;
    const add = (problem, testName) => {
        twins ??= new Twins(owner.logged());
        if (twins.admits(problem, testName))
            owner.found(problem);
    };
    const readFile = (file) => {
        const origin = { announced: foldersAbove(file.path, owner), cwd: owner.cwd, project: owner.project };
        let tally;
        const recorderFor = ({ name, holdsTests }) => {
            if (!holdsTests && !file.named)
                throw new OtherFormat();
            const context = { ...owner, origin, matcher: name, writtenAt: (0,external_node_fs_.statSync)(file.path).mtimeMs };
            if (holdsTests) {
                tally = new Tally((test) => {
                    for (const problem of problemsOfTest(test, context))
                        add(problem, test.name);
                });
            }
            return {
                finding(finding) {
                    const problem = (0,settle_with_fix/* settleWithFix */.f)(finding, context);
                    if (problem)
                        add(problem);
                },
                test: (test) => tally?.add(test),
                endSuite: () => tally?.endSuite(),
            };
        };
        try {
            readResultFile(file.path, recorderFor);
        }
        catch (thrown) {
            tellOf(thrown, file, owner);
        }
        tally?.endSuite();
        return { tests: tally?.counts };
    };
    const tests = (0,test_counts/* sumOfTests */.gk)(files.map(readFile));
    return { tests, superseded: twins?.superseded ?? new Set() };
}


/***/ })

};
;