"use strict";
exports.id = 437;
exports.ids = [437,680];
exports.modules = {

/***/ 88076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20135);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71670);


const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
function kindOf(value) {
    if (value === undefined || value === null)
        return 'empty';
    if (Array.isArray(value))
        return 'a list';
    if (typeof value === 'object')
        return 'an object';
    return typeof value === 'function' ? 'a function' : `'${String(value).slice(0, 60)}'`;
}
/** One value of a document, read as the type that a format expects or refused with its line. */
class Field {
    document;
    value;
    path;
    constructor(document, value, path = []) {
        this.document = document;
        this.value = value;
        this.path = path;
    }
    static topOf(document) {
        return new Field(document, document.value);
    }
    /** The line is looked up only if someone asks: in a large file that takes a while. */
    get at() {
        const { document, path } = this;
        return {
            file: document.file,
            get line() {
                return document.lineOf(path);
            },
        };
    }
    get name() {
        const steps = this.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
        return steps.join('').replace(/^\./, '') || 'the file';
    }
    get absent() {
        return this.value === undefined || this.value === null;
    }
    refuse(expected) {
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${this.name} must be ${expected}, but it is ${kindOf(this.value)}`, this.at);
    }
    object() {
        return isRecord(this.value) ? this.value : this.refuse('an object with keys');
    }
    get(key) {
        return new Field(this.document, this.absent ? undefined : this.object()[key], [...this.path, key]);
    }
    entries() {
        return this.absent ? [] : Object.keys(this.object()).map((key) => [key, this.get(key)]);
    }
    /** A single value counts as a list of one. */
    items() {
        if (!Array.isArray(this.value))
            return this.absent ? [] : [this];
        return Array.from(this.value, (item, index) => new Field(this.document, item, [...this.path, index]));
    }
    text() {
        if (this.absent)
            return undefined;
        if (!['string', 'number', 'boolean'].includes(typeof this.value))
            this.refuse('text');
        const text = String(this.value);
        return text.includes('\0') ? this.refuse('text without a NUL character') : text;
    }
    requiredText() {
        const text = this.text();
        if (text?.trim())
            return text;
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${this.name} is ${text === undefined ? 'missing' : 'empty'}`, this.at);
    }
    texts() {
        return this.items().flatMap((item) => item.text() ?? []);
    }
    textMap() {
        return Object.fromEntries(this.entries().map(([key, field]) => [key, field.text() ?? '']));
    }
    /** Real files have `"true"`, and `true,` in YAML. */
    flag(otherwise) {
        if (this.absent)
            return otherwise;
        const word = typeof this.value === 'object' ? '' : String(this.value).trim();
        if (/^(?:true|yes|on|1),?$/i.test(word))
            return true;
        return /^(?:false|no|off|0),?$/i.test(word) ? false : this.refuse('true or false');
    }
    callable() {
        if (this.absent)
            return undefined;
        if (typeof this.value !== 'function')
            this.refuse('a function, in a .js file');
        return this.value;
    }
    warnOfUnknownKeys(known, warn) {
        for (const [key, field] of this.entries().filter(([key]) => key !== '$schema' && !known.includes(key))) {
            warn(`unknown key '${key}' is ignored (the nearest is '${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(key, known, 200)}')`, field.at);
        }
    }
}


/***/ }),

/***/ 71680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseJson: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20135);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11974);



const CAUSES = {
    CloseBraceExpected: "a '}' is missing",
    CloseBracketExpected: "a ']' is missing",
    EndOfFileExpected: 'there is more text after the end of the document',
    InvalidSymbol: 'unexpected text; names and strings need double quotes',
    InvalidEscapeCharacter: 'invalid escape in a string; write a backslash as \\\\',
    UnexpectedEndOfString: 'a string is never closed',
};
function toValue(node, text) {
    const children = node.children ?? [];
    // `1.10` is a version more often than it is a number.
    if (node.type === 'number')
        return text.slice(node.offset, node.offset + node.length);
    if (node.type === 'array')
        return children.map((child) => toValue(child, text));
    if (node.type !== 'object')
        return node.value;
    return Object.fromEntries(children.map(({ children: [key, value] = [] }) => [key?.value, value && toValue(value, text)]));
}
function parseJson(file, text) {
    const errors = [];
    const root = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (error) {
        const code = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(error.error);
        const cause = text.trim() ? (CAUSES[code] ?? code.replace(/\B[A-Z]/g, ' $&').toLowerCase()) : 'the file is empty';
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`invalid JSON: ${cause}`, { file, line: (0,_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(text.trimEnd(), error.offset) });
    }
    const lineOf = (path) => {
        const node = root && (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.findNodeAtLocation)(root, path);
        if (!node)
            return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
        return (0,_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(text, node.parent?.type === 'property' ? node.parent.offset : node.offset);
    };
    return { file, value: root && toValue(root, text), lineOf };
}


/***/ }),

/***/ 72248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ eachLine),
/* harmony export */   h: () => (/* binding */ budgeted)
/* harmony export */ });
/* harmony import */ var _user_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25796);

const MS_PER_MIB = 2000;
/** Makes scanners for a user's pattern. Once one overruns, the pattern is dropped for the rest of the run. */
function budgeted(make, label, warn, at) {
    let dropped = false;
    return () => {
        const scan = make();
        return (window) => {
            const sightings = [];
            const mebibytes = Math.max(1, (window.end - window.start) / 2 ** 20);
            if (dropped)
                return sightings;
            const stretch = window.stretch();
            try {
                (0,_user_code_js__WEBPACK_IMPORTED_MODULE_0__.withinTime)(MS_PER_MIB * mebibytes, () => scan(stretch, (sighting) => sightings.push(sighting)));
            }
            catch (error) {
                // A RangeError is the engine running out of room to backtrack.
                if (!(error instanceof _user_code_js__WEBPACK_IMPORTED_MODULE_0__.Overrun || error instanceof RangeError))
                    throw error;
                dropped = true;
                warn(`${label} took more than 2 s for a MiB of output and was dropped, so problems may be missing`, at);
            }
            return sightings;
        };
    };
}
/** Calls `visit` with each of the stretch's own lines and where it starts in it. */
function eachLine({ text, from, to }, visit) {
    for (let start = from; start < to;) {
        const end = text.indexOf('\n', start);
        visit(text.slice(start, end), start);
        start = end + 1;
    }
}


/***/ }),

/***/ 56152:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ finderFor)
});

// EXTERNAL MODULE: ./src/output/window.ts
var output_window = __webpack_require__(41705);
// EXTERNAL MODULE: ./node_modules/@eslint-community/regexpp/index.mjs
var regexpp = __webpack_require__(91895);
;// CONCATENATED MODULE: ./src/match/patterns/analysis.ts

const isSingle = (node) => ['Character', 'CharacterClass', 'CharacterSet'].includes(node.type);
const isGroup = (node) => node.type === 'Group' || node.type === 'CapturingGroup';
/** The elements in sequence, with the groups that offer no choice opened. */
function flatten({ alternatives }) {
    const [only, other] = alternatives;
    if (!only || other)
        return undefined;
    return only.elements.flatMap((element) => (isGroup(element) && flatten(element)) || element);
}
/** A character's source that means the same next to any other: `\1` before `2` would not. */
const sourceOf = (node) => node.type === 'Character' ? `\\u${node.value.toString(16).padStart(4, '0')}` : node.raw;
function mostBreaks(node, flags) {
    if (isSingle(node))
        return Number(new RegExp(sourceOf(node), flags).test('\n'));
    if (node.type === 'Assertion')
        return 0;
    if (node.type === 'Quantifier')
        return (mostBreaks(node.element, flags) || Number.NaN) * node.max || 0;
    if (!isGroup(node))
        return Infinity;
    const sum = ({ elements }) => elements.reduce((n, one) => n + mostBreaks(one, flags), 0);
    return Math.max(...node.alternatives.map(sum));
}
/** The source of the first two characters that an element must match, or fewer. */
function opening(node) {
    const elements = (isGroup(node) && flatten(node)) || [node];
    const end = elements.findIndex((element) => !isSingle(element));
    return elements
        .slice(0, end < 0 ? 2 : Math.min(2, end))
        .filter(isSingle)
        .map(sourceOf)
        .join('');
}
/**
 * If a pattern that opens with `X+` matches after an X, it also matches from that X. So the leftmost match never
 * starts after one, and skipping those starts turns a search that is quadratic in a long word into a linear one.
 */
function guardOf([first, ...rest]) {
    if (first?.type !== 'Quantifier')
        return '';
    const notAfter = first.max === Infinity && isSingle(first.element) ? `(?<!${sourceOf(first.element)})` : '';
    const next = first.min === 0 ? guardOf(rest) : '';
    return notAfter + (next && `(?:(?=${opening(first.element)})|${next})`);
}
/** How unlikely a character is in ordinary output, roughly. */
function rarity(node) {
    if (node.type !== 'Character')
        return /^(?:\\d|\[0-9\])$/.test(node.raw) ? 2 : 0;
    return /[\s./-]/.test(String.fromCharCode(node.value)) ? 1 : 2;
}
/** The rarest run of characters that a match must have, preferably one that is a bounded number of lines into it. */
function landmarkOf(elements, flags) {
    let best;
    let bestScore = 0;
    let breaksBefore = 0;
    for (const [index, element] of elements.entries()) {
        const run = [];
        for (const next of element.type === 'Character' ? elements.slice(index, index + 8) : []) {
            const single = next.type === 'Quantifier' && next.min > 0 ? next.element : next;
            if (isSingle(single))
                run.push(single);
            if (!isSingle(next))
                break;
        }
        const score = run.reduce((sum, node) => sum + rarity(node), 0) / (breaksBefore === Infinity ? 100 : 1);
        if (score > bestScore)
            [best, bestScore] = [{ source: run.map(sourceOf).join(''), breaksBefore }, score];
        breaksBefore += mostBreaks(element, flags);
    }
    return best;
}
function analyse({ source, flags }) {
    const none = { guard: '' };
    if (/[uv]/.test(flags))
        return none;
    let pattern;
    try {
        // Later syntax can switch flags inside a group; such a pattern is searched the plain way.
        pattern = new regexpp/* RegExpParser */.HA({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: false });
    }
    catch {
        return none;
    }
    let refersBack = false;
    (0,regexpp/* visitRegExpAST */.p5)(pattern, {
        onBackreferenceEnter() {
            refersBack = true;
        },
    });
    const elements = flatten(pattern);
    if (!elements)
        return none;
    return { guard: refersBack ? '' : guardOf(elements), landmark: landmarkOf(elements, flags.replace(/[^is]/g, '')) };
}

;// CONCATENATED MODULE: ./src/match/patterns/finder.ts


function execAt(regExp, text, at) {
    regExp.lastIndex = at;
    return regExp.exec(text) ?? undefined;
}
/** Finds what `regExp.exec` would, but tries the pattern only where its structure allows a match. */
function finderFor(regExp) {
    const { guard, landmark } = analyse(regExp);
    const flags = regExp.flags.replace(/[dgy]/g, '');
    const exact = new RegExp(regExp.source, `${flags}dy`);
    const anywhere = new RegExp(`${guard}(?:${regExp.source})`, `${flags}g`);
    const onLine = new RegExp(`[^\\n]*?${guard}(?=${regExp.source})`, `${flags}y`);
    const mark = new RegExp(landmark?.source ?? '', `${flags}g`);
    const breaksBefore = landmark?.breaksBefore ?? Infinity;
    const nextStart = (text, from, to) => {
        for (let at = from; at < to;) {
            const found = execAt(mark, text, at)?.index;
            if (found === undefined)
                return undefined;
            if (breaksBefore === Infinity)
                return execAt(anywhere, text, at)?.index;
            let earliest = (0,output_window/* lineStart */.PT)(text, found);
            for (let breaks = 0; breaks < breaksBefore && earliest > at; breaks++)
                earliest = (0,output_window/* lineStart */.PT)(text, earliest - 1);
            for (at = Math.max(at, earliest); at <= found; at = text.indexOf('\n', at) + 1 || Infinity) {
                if (execAt(onLine, text, at))
                    return onLine.lastIndex;
            }
        }
        return undefined;
    };
    return (text, from, to) => {
        const here = from < to ? execAt(exact, text, from) : undefined;
        const start = here ? undefined : nextStart(text, from, to);
        return start !== undefined && start < to ? execAt(exact, text, start) : here;
    };
}


/***/ }),

/***/ 69437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   problemMatcherScanners: () => (/* binding */ problemMatcherScanners)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11974);
/* harmony import */ var _config_syntax_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88076);
/* harmony import */ var _config_syntax_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71680);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20135);
/* harmony import */ var _reading_fields_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36549);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72248);
/* harmony import */ var _finder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56152);








const PROPERTIES = ['file', 'fromPath', 'line', 'column', 'endLine', 'endColumn', 'severity', 'code', 'message'];
function readLinePattern(field) {
    const source = field.get('regexp');
    // The runner's expressions are .NET's, which switch case off with a prefix.
    const [, anyCase, body = ''] = /^(\(\?i\))?(.*)$/s.exec(source.requiredText()) ?? [];
    let regExp;
    try {
        regExp = new RegExp(body, anyCase ? 'i' : '');
    }
    catch (error) {
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_4__/* .Fault */ .vC(`${source.name} does not compile: ${(0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error)}`, source.at);
    }
    const groups = PROPERTIES.flatMap((name) => {
        const group = field.get(name).text();
        if (group === undefined)
            return [];
        return /^\d+$/.test(group) ? [[name, Number(group)]] : field.get(name).refuse('the number of a group');
    });
    return { find: (0,_finder_js__WEBPACK_IMPORTED_MODULE_6__/* .finderFor */ ._)(regExp), groups, loop: field.get('loop').flag(false) };
}
function toFinding({ values }, line, severity) {
    const { file, fromPath, code, message } = values;
    const project = fromPath && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(fromPath.replaceAll('\\', '/'));
    return {
        ...(0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .placeOf */ .$t)(values),
        fuller: project && file && !/^(?:\w:)?[\\/]/.test(file) ? `${project}/${file}` : undefined,
        severity: (0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .severityOf */ .xJ)((values.severity ?? severity).replace(/^e$/i, 'error').replace(/^w$/i, 'warning')),
        code,
        message: message ?? line,
    };
}
/** The patterns must match consecutive lines. The last may loop. */
function scannerOf(owner, severity, patterns) {
    let waiting = [];
    const last = patterns.length - 1;
    return (stretch, found) => (0,_budget_js__WEBPACK_IMPORTED_MODULE_5__/* .eachLine */ .I)(stretch, (line, at) => {
        const start = stretch.offset + at;
        const next = [];
        for (let index = last; index >= 0; index--) {
            const before = index === 0 ? { start, values: {} } : waiting[index];
            const pattern = patterns[index];
            const match = before && pattern?.find(line, 0, line.length + 1);
            if (!before || !pattern || !match)
                continue;
            const captured = pattern.groups.flatMap(([name, group]) => (match[group] ? [[name, match[group]]] : []));
            const progress = { start: before.start, values: { ...before.values, ...Object.fromEntries(captured) } };
            if (index < last) {
                next[index + 1] = progress;
                continue;
            }
            const finding = toFinding(progress, line, severity);
            found({ finding, matcher: owner, builtIn: false, start: before.start, end: start + line.length + 1 });
            if (pattern.loop)
                next[last] = { ...before, start: start + line.length + 1 };
            break;
        }
        waiting = next;
    });
}
/** Reads a file in the format of GitHub's problem matchers, and returns a maker of scanners for each matcher in it. */
function problemMatcherScanners(file, warn) {
    const list = _config_syntax_field_js__WEBPACK_IMPORTED_MODULE_2__/* .Field */ .D.topOf((0,_config_syntax_json_js__WEBPACK_IMPORTED_MODULE_3__.parseJson)(file, (0,_config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readConfigText */ .i)(file))).get('problemMatcher');
    if (list.items().length === 0)
        list.refuse('a list of matchers');
    return list.items().map((matcher) => {
        const owner = matcher.get('owner').requiredText();
        const severity = matcher.get('severity').text() || 'error';
        const patterns = matcher.get('pattern').items().map(readLinePattern);
        if (patterns.length === 0)
            matcher.get('pattern').refuse('a list of patterns');
        return (0,_budget_js__WEBPACK_IMPORTED_MODULE_5__/* .budgeted */ .h)(() => scannerOf(owner, severity, patterns), `the problem matcher '${owner}'`, warn, matcher.at);
    });
}


/***/ })

};
;