"use strict";
exports.id = 223;
exports.ids = [223];
exports.modules = {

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

/***/ 223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  patternScanners: () => (/* binding */ patternScanners)
});

// EXTERNAL MODULE: ./node_modules/xregexp/lib/index.js
var lib = __webpack_require__(63897);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/fault.ts
var fault = __webpack_require__(20135);
// EXTERNAL MODULE: ./src/output/window.ts
var output_window = __webpack_require__(41705);
// EXTERNAL MODULE: ./src/text/cut.ts
var cut = __webpack_require__(83147);
// EXTERNAL MODULE: ./src/match/patterns/budget.ts
var budget = __webpack_require__(72248);
;// CONCATENATED MODULE: ./src/match/patterns/captured-file.ts
const DELIMITER = /[\s:'"`‘“(<[\]>,=|]/;
const MOST_WORDS = 8;
/**
 * Reads what a pattern captured as the file, from `start` to `end` of its line. Real patterns miss characters of the
 * path (`repo/a.c` for `my-repo/a.c`, `b.c` for `a b.c`) or take words that are not part of it.
 * `deliberate` says that the pattern itself matched text before the capture.
 */
function capturedFile(line, start, end, deliberate) {
    const captured = line.slice(start, end);
    let first = start;
    while (first > 0 && /^\S/.test(captured) && !DELIMITER.test(line.charAt(first - 1)))
        first--;
    if (/(?:^|\W)[A-Za-z]:[\\/]$/.test(line.slice(Math.max(0, first - 3), first + 1)))
        first -= 2;
    const file = line.slice(first, end).trim();
    const words = file.split(' ').slice(-MOST_WORDS);
    const lastWords = words.map((_, index) => words
        .slice(index)
        .join(' ')
        .replace(/^['"`‘“(<[]+|['"’”)>\]]$/g, ''));
    const spellings = [...(deliberate ? [captured.trim()] : []), ...lastWords].filter((other) => other && other !== file);
    const fuller = line.slice(0, end).trim();
    return { file, spellings, fuller: fuller !== file && !deliberate && fuller.length < 300 ? fuller : undefined };
}

// EXTERNAL MODULE: ./src/match/patterns/finder.ts + 1 modules
var finder = __webpack_require__(56152);
;// CONCATENATED MODULE: ./src/match/patterns/pattern.ts







const labelOf = ({ name, source }) => `the ${name} pattern '${(0,cut/* cut */.Jj)(source, 120)}'`;
function compile(pattern) {
    let regExp;
    try {
        regExp = lib_default()(pattern.source, `m${pattern.flags ?? ''}`);
    }
    catch (error) {
        throw new fault/* Fault */.vC(`${labelOf(pattern)} does not compile: ${(0,fault/* causeOf */.rl)(error).replace(/^.*\/\w*: /s, '')}`, pattern.at);
    }
    const groups = new Map(regExp.xregexp?.captureNames?.map((name, index) => [name, index + 1]));
    const fileGroup = groups.get('file') ?? groups.get('filename');
    if (!fileGroup)
        throw new fault/* Fault */.vC(`${labelOf(pattern)} has no (?<file>…) group`, pattern.at);
    return { pattern, find: (0,finder/* finderFor */._)(regExp), groups, fileGroup };
}
/** `text` is what was searched, and `offset` where that starts in the whole output. */
function toSighting(match, text, offset, compiled) {
    const { pattern, groups, fileGroup } = compiled;
    const group = (name) => match[groups.get(name) ?? -1]?.trim() || undefined;
    const number = (name) => Number.parseInt(group(name) ?? '', 10) || undefined;
    const lineEnd = (at) => (text.indexOf('\n', at) + 1 || text.length + 1) - 1;
    // A file class such as `[^:]` swallows earlier lines. The path is on the last of them.
    const textStart = match.index + match[0].length - match[0].trimStart().length;
    const [fileStart = textStart] = match.indices?.[fileGroup] ?? [];
    const fileEnd = fileStart + (match[fileGroup]?.trimEnd().length ?? 0);
    const fileLine = (0,output_window/* lineStart */.PT)(text, fileEnd);
    const deliberate = fileStart > textStart;
    const start = deliberate ? (0,output_window/* lineStart */.PT)(text, textStart) : fileLine;
    const end = lineEnd(Math.max(fileEnd, match.index + match[0].trimEnd().length));
    const matched = text.slice(start, end);
    const line = number('line');
    const quoted = /^\n *(\d+) \| (.*)/.exec(text.slice(end, lineEnd(end + 1)));
    const file = text.slice(fileLine, fileEnd);
    const finding = {
        ...(fileEnd > fileStart ? capturedFile(file, Math.max(0, fileStart - fileLine), file.length, deliberate) : {}),
        ...(quoted && Number(quoted[1]) === line ? { source: quoted[2] } : {}),
        line,
        column: number('col') ?? number('column'),
        endLine: number('line_end'),
        endColumn: number('col_end'),
        severity: pattern.severity === 'warning' ? 'warning' : 'error',
        ifPassed: pattern.severity === 'by-result' ? 'notice' : undefined,
        message: group('message') ?? matched,
    };
    const saysWarning = /\b(?:warning|error)\b/i.exec(matched)?.[0].toLowerCase() === 'warning';
    const facts = { matcher: pattern.name, builtIn: false, saysWarning, lacksMessage: !group('message') };
    return { finding, ...facts, start: offset + start, end: offset + end + 1 };
}
function acrossLines(compiled) {
    // One line break may end a match and open the next.
    const sharesBreak = /^(?:\\n|\n)/.test(compiled.pattern.source);
    let resume = sharesBreak ? 0 : 1;
    return ({ text, to, offset }, found) => {
        for (;;) {
            const match = compiled.find(text, resume - offset, to);
            if (!match)
                break;
            found(toSighting(match, text, offset, compiled));
            resume = offset + match.index + Math.max(1, match[0].length - Number(sharesBreak && match[0].endsWith('\n')));
        }
        resume = Math.max(resume, offset + to);
    };
}
function lineByLine(compiled) {
    return (stretch, found) => (0,budget/* eachLine */.I)(stretch, (line, start) => {
        const match = compiled.find(line, 0, line.length);
        if (match)
            found({ ...toSighting(match, line, stretch.offset + start, compiled), ownsLine: true });
    });
}
/** Compiles a user's pattern, or throws a fault that names it, and returns a maker of scanners. */
function patternScanners(pattern, warn) {
    const compiled = compile(pattern);
    const scanner = pattern.severity === 'by-result' ? lineByLine : acrossLines;
    return (0,budget/* budgeted */.h)(() => scanner(compiled), labelOf(pattern), warn, pattern.at);
}


/***/ })

};
;