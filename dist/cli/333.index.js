"use strict";
exports.id = 333;
exports.ids = [333,699];
exports.modules = {

/***/ 74539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ numberTwins),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Pl: () => (/* binding */ untallied),
/* harmony export */   ax: () => (/* binding */ fingerprintOf)
/* harmony export */ });
/* unused harmony export FINGERPRINT_BYTES */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// Fingerprints are stored in check runs and in other services. A change to what goes into them needs a new version
// of `github/baseline-text.ts`.

const FINGERPRINT_BYTES = 6;
// /work/widget/src/ or C:\work\src\
const FOLDERS = /(?<![^\s'(=])(?:[A-Za-z]:)?[\\/](?:[^\s\\/']{1,255}[\\/])+/g;
// 12 or 0x7ffe, but not the 1 of x1
const NUMBER = /\b(?:0x[\da-f]+|\d+)\b/gi;
/** What a problem says, without what changes when it moves, when its line is edited, or on another machine. */
function gistOf({ file, message }) {
    const [first = ''] = message.slice(0, 500).split('\n', 1);
    const name = file?.slice(file.lastIndexOf('/') + 1);
    // Quotation marks depend on the locale.
    const plain = first.replace(/[‘’“”"`]/g, "'").replace(FOLDERS, '');
    return (file && name ? plain.replaceAll(file, '').replaceAll(name, '') : plain).replace(NUMBER, '0');
}
/** Identifies a problem across commits; twins in one file share it. `pathOf` gives a file's path in the repository. */
function fingerprintOf(problem, pathOf) {
    const path = problem.file === null ? '' : pathOf(problem.file);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', `${path}\0${problem.code ?? ''}\0${gistOf(problem)}`).slice(0, FINGERPRINT_BYTES * 2);
}
/** How often each fingerprint occurs. */
function tally(fingerprints) {
    const counts = new Map();
    for (const fingerprint of fingerprints)
        counts.set(fingerprint, (counts.get(fingerprint) ?? 0) + 1);
    return counts;
}
/** The opposite of `tally`. */
function untallied(counts) {
    return [...counts].flatMap(([fingerprint, count]) => Array(count).fill(fingerprint));
}
function without(fingerprints, others) {
    const left = tally(fingerprints);
    for (const other of others)
        left.set(other, Math.max(0, (left.get(other) ?? 0) - 1));
    return untallied(left);
}
/** For the legs of a matrix, which mostly see the same problems: each as often as any one list has it. */
function union(lists) {
    const most = new Map();
    for (const list of lists) {
        for (const [fingerprint, count] of tally(list))
            most.set(fingerprint, Math.max(count, most.get(fingerprint) ?? 0));
    }
    return untallied(most);
}
/**
 * For services that take equal fingerprints for one problem. Twins are numbered in the order of the source, so that
 * they keep their numbers whichever the build printed first.
 */
function numberTwins(problems, identify) {
    const seen = new Map();
    const numbered = new Map();
    for (const problem of problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))) {
        const fingerprint = identify(problem);
        seen.set(fingerprint, (seen.get(fingerprint) ?? 0) + 1);
        numbered.set(problem, `${fingerprint}:${seen.get(fingerprint)}`);
    }
    return numbered;
}


/***/ }),

/***/ 71826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ pathInCheckout),
/* harmony export */   p: () => (/* binding */ moveFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A path of the workspace as the repository in `folder` has it. That of a file beside it starts with `../`. */
function pathInCheckout(folder, file) {
    return folder === '.' ? file : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/workspace/${folder}`, `/workspace/${file}`) || '.';
}
/** Rewrites every `file` in some plain data, for a workspace that has the repository in another folder. */
function moveFiles(data, from, to) {
    if (from === to || typeof data !== 'object' || data === null)
        return;
    if ('file' in data && typeof data.file === 'string')
        data.file = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(to, pathInCheckout(from, data.file));
    for (const value of Object.values(data))
        moveFiles(value, from, to);
}


/***/ }),

/***/ 24699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ coverTest),
/* harmony export */   QJ: () => (/* binding */ isMisread),
/* harmony export */   ds: () => (/* binding */ exceptionsAmong),
/* harmony export */   expandGlobs: () => (/* binding */ expandGlobs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21163);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25092);




/** A name that is not UTF-8 is listed with replacement characters, and Node can pass it to no program. */
const isMisread = (folder, file) => file.includes('\uFFFD') && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, file));
/** Windows' paths ignore case. */
const MATCHING = { dot: true, nocase: process.platform === 'win32' };
/** With forward slashes, and relative to the folder unless it is on another drive. */
function tidyGlob(glob, folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(glob) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(folder, glob) : glob.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/').replace(/^(?:\.\/)+/, '');
}
/** Whether globs match a file, or a folder that holds it. The file is relative to `folder`. */
function coverTest(globs, folder) {
    const tidied = globs.map((glob) => tidyGlob(glob, folder).replace(/\/$/, ''));
    const withContents = tidied.flatMap((glob) => (glob ? [glob, `${glob}/**`] : []));
    return picomatch__WEBPACK_IMPORTED_MODULE_3___default()(withContents, MATCHING);
}
/** The globs that start with `!`, without it. */
const exceptionsAmong = (globs) => globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
/**
 * The files that globs match, sorted and relative to `folder`. A glob that starts with `!` excludes.
 * With `sourcesFirst`, files that git ignores count only for a glob that matches nothing else.
 */
function expandGlobs(globs, folder, sourcesFirst) {
    const tidy = (glob) => tidyGlob(glob, folder);
    const isExcluded = coverTest(exceptionsAmong(globs), folder);
    const sources = sourcesFirst ? (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .listFiles */ .CS)(folder) : [];
    const isPresent = (file) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, file)) || isMisread(folder, file);
    const expand = (glob) => {
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, glob)))
            return [glob];
        const isMatch = picomatch__WEBPACK_IMPORTED_MODULE_3___default()(glob, MATCHING);
        const tracked = sources.filter((file) => isMatch(file) && isPresent(file));
        if (tracked.length > 0)
            return tracked;
        const { base } = picomatch__WEBPACK_IMPORTED_MODULE_3___default().scan(glob);
        const prefix = base.replace(/[^/]$/, '$&/');
        const walked = (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walkFiles */ .Fv)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, prefix), '').map((file) => prefix + file);
        return walked.filter((file) => isMatch(file) && isPresent(file));
    };
    const included = globs.filter((glob) => !glob.startsWith('!')).flatMap((glob) => expand(tidy(glob)));
    return [...new Set(included)].filter((file) => !isExcluded(file)).sort();
}


/***/ }),

/***/ 41452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ holdsInputs),
/* harmony export */   V: () => (/* binding */ rerunLine)
/* harmony export */ });
/* harmony import */ var _options_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1434);
/* harmony import */ var _plan_posix_shell_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60851);


const LOCAL_DETAILS = new Set([..._options_table_js__WEBPACK_IMPORTED_MODULE_0__/* .OUTPUT_FILES */ .Y7, 'problems', 'watch']);
/** Like `quote`, but with no escape inside the text, where the runner may have a secret to mask. */
function unescaped(text) {
    if (!text.includes("'"))
        return (0,_plan_posix_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(text);
    if (!/["$`\\!]/.test(text))
        return `"${text}"`;
    return text.split('\n').includes('UPBUILD') || text.endsWith('\n')
        ? (0,_plan_posix_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(text)
        : `"$(cat <<'UPBUILD'\n${text}\nUPBUILD\n)"`;
}
function flagsFor({ name, value }) {
    const { flag, takes, default: usual } = _options_table_js__WEBPACK_IMPORTED_MODULE_0__/* .DECLARATIONS */ .UJ[name];
    if (!flag || LOCAL_DETAILS.has(name) || value.toLowerCase() === usual)
        return [];
    if (!takes)
        return [flag];
    const items = name === 'run' ? [value] : value.split(/\r?\n/).filter((line) => line.trim());
    return items.map((item) => `${flag}=${unescaped(item)}`);
}
/** The command line that repeats a run from the top of a checkout. `folder` is where the run started. */
function rerunLine({ settings, args }, folder) {
    const separator = args.dropDefaults ? ['---'] : args.words.length > 0 ? ['--'] : [];
    const words = ['upbuild', ...settings.flatMap(flagsFor), ...separator, ...args.words.map(unescaped)];
    return `${folder === '.' ? '' : `cd ${(0,_plan_posix_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(folder)} && `}${words.join(' ')}`;
}
/** Whether such a line has any text of `run`, `args`, `env` or `vars`. */
const holdsInputs = (rerun) => / --ub-(?:run|env|var)=| ---? \S/.test(rerun);


/***/ }),

/***/ 37527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readStoredReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20135);
/* harmony import */ var _problem_problem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4000);
/* harmony import */ var _process_ending_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28978);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74261);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88850);






function when(expected, test) {
    return (value, path) => {
        if (test(value))
            return value;
        throw new Error(`${path || 'it'} is not ${expected}`);
    };
}
const text = when('text', (value) => typeof value === 'string');
const number = when('a number', Number.isFinite);
const commit = when('a commit', (value) => typeof value === 'string' && /^[\da-f]+$/.test(value));
const anyList = when('a list', Array.isArray);
const anyObject = when('an object', (value) => Object(value) === value && !Array.isArray(value));
const oneOf = (words) => when(`one of ${words.join(', ')}`, (value) => words.includes(value));
const optional = (shape, otherwise) => (value, path) => value === undefined || value === null ? otherwise && structuredClone(otherwise) : shape(value, path);
const listOf = (shape) => (value, path) => anyList(value, path).map((item, index) => shape(item, `${path}[${index}]`));
/** Fields that this version does not know are kept. */
function object(fields) {
    const entries = Object.entries(fields);
    return (value, path) => {
        const record = anyObject(value, path);
        for (const [key, shape] of entries) {
            const checked = shape(record[key], path ? `${path}.${key}` : key);
            if (checked !== record[key])
                record[key] = checked;
        }
        return record;
    };
}
const place = { file: optional(text, null), rawFile: optional(text), line: optional(number, null), message: text };
const edit = object({ file: text, line: number, before: text, after: text, digest: text });
const fingerprints = listOf(when('a fingerprint', (value) => typeof value === 'string' && /^[\da-f]{12}$/.test(value)));
const tests = optional(object({ passed: number, failed: number, skipped: number, flaky: number }));
const REPORT = object({
    outcome: oneOf(_report_js__WEBPACK_IMPORTED_MODULE_4__/* .OUTCOMES */ .im),
    exitCode: number,
    name: optional(text),
    reason: optional(text),
    omitted: optional(object({ error: number, warning: number, notice: number }), { error: 0, warning: 0, notice: 0 }),
    filtered: optional(number, 0),
    baseline: optional(object({ source: text, new: number, fixed: number })),
    noBaseline: optional(text),
    unlisted: optional(object({ filtered: fingerprints, ignored: fingerprints, fixed: fingerprints })),
    warnings: optional(listOf(object({ message: text, file: optional(text), line: optional(number) })), []),
    excerpt: optional(object({ file: text, firstLine: number, lines: listOf(text) })),
    rerun: optional(text),
    withheld: optional(listOf(when('a word', (value) => typeof value === 'string' && value !== ''))),
    checkout: optional(object({ path: text, commit: optional(commit), head: optional(commit) })),
    tests,
    commands: listOf(object({
        name: text,
        status: oneOf(_process_ending_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUSES */ .f),
        argv: optional(listOf(text), []),
        cwd: optional(text, '.'),
        tags: optional(listOf(text), []),
        exitCode: optional(number, null),
        rawExitCode: optional(number, null),
        durationMs: optional(number, 0),
        ...Object.fromEntries(['line', 'publicLine', 'signal', 'tail', 'leg'].map((key) => [key, optional(text)])),
        suspects: optional(listOf(object({ line: text, text }))),
        messages: optional(listOf(text)),
        tests,
        files: optional(object({ total: number, failed: listOf(object({ file: text, exitCode: number })) })),
    })),
    problems: listOf(object({
        ...place,
        ...Object.fromEntries(['column', 'endLine', 'endColumn', 'command'].map((key) => [key, optional(number, null)])),
        severity: oneOf(_problem_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .SEVERITIES */ .oC),
        unplaced: optional(text),
        code: optional(text, null),
        matcher: optional(text, 'unknown'),
        count: optional(number, 1),
        notes: optional(listOf(object({ ...place, column: optional(number) })), []),
        fix: optional(object({ edits: listOf(edit) })),
        legs: optional(listOf(text)),
    })),
});
/** Reads a report that an earlier run stored, or refuses it by name. */
function readStoredReport(file) {
    const at = { file, line: 1 };
    try {
        const data = JSON.parse((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeFile */ .JG)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file)));
        const { version } = Object(data);
        if (typeof version === 'number' && version > _report_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_VERSION */ .Aj) {
            throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`this report is of version ${version}, newer than the ${_report_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_VERSION */ .Aj} that this release reads`, at);
        }
        oneOf([_report_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_VERSION */ .Aj])(version, 'version');
        return REPORT(data, '');
    }
    catch (error) {
        throw error instanceof _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC ? error : new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`this report is damaged: ${(0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)}`, at);
    }
}


/***/ }),

/***/ 75544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   fN: () => (/* binding */ privateWords)
/* harmony export */ });
/* unused harmony exports PASTED_INPUTS, wordsOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_regexp_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84846);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74512);




const PASTED_INPUTS = new Set(['run', 'args', 'env', 'vars']);
const SHORTEST = 6;
/** With the workflow at hand there are few false alarms, so shorter words count too. */
const SHORTEST_UNWRITTEN = 4;
const SHORTEST_PASTED = 3;
// <<'END' … END
const HERE_DOCUMENT = /<<-? *["']?(\w+)["']?(.*\n)((?:.*\n)*?)\s*\1$/gm;
const COMMAND = /(?:"[^"]*"|'[^']*'|[^;&\n])+/g;
const WORD = /(?:"[^"]*"|'[^']*'|[^\s|<>()])+/g;
// --verbose   -Wunused-variable
const FLAG = /^(?:--|-[Wf])[a-z][a-z-]*$/;
// TS2322   NETSDK1045
const RULE = /^[A-Z]{1,6}\d{3,5}$/;
const unquoted = (word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2');
const isOpaque = (word) => word.length >= 8 && /\d/.test(word) && /[a-z]/i.test(word) && !RULE.test(word);
/** A word, and the parts of it that a tool may print alone: a value without its name, a URL's password, a key. */
function partsOf(word) {
    const values = [...word.matchAll(/=(?=([^=].*))/gs)].slice(0, 4).map(([, value = '']) => value);
    const pieces = word.replace(/^[\w.-]+=(?=[^=])/, '').split(/[\s=:,;@/\\&?"']+/);
    // Basic a1/b+c==   -pk3y4you   k3y4you.example.com
    const keys = [/\S+/g, /(?<=^-[a-z]).+/gi, /[a-z\d]+/gi].flatMap((shape) => word.match(shape) ?? []).filter(isOpaque);
    return [word, ...values, ...keys, ...pieces.filter((piece) => piece.length >= SHORTEST)];
}
/** Without the workflow to compare with: what a script hands to a program, and whatever else in it reads as no word. */
function likelyPasted(script) {
    const handed = (script.replace(HERE_DOCUMENT, '$2').match(COMMAND) ?? []).flatMap((command) => {
        const [program = '', ...rest] = command.match(WORD) ?? [];
        const prints = /^(?:echo|printf)$/.test(program) && !/\|(?![^"']*["'])/.test(command);
        const words = (prints ? [] : program.includes('=') ? [program, ...rest] : rest).map(unquoted);
        // A phrase is a message or code, and a short word in lower case is a subcommand.
        return words.filter((word) => !/\s|^[a-z]{1,8}$/.test(word));
    });
    return [...handed.flatMap(partsOf), ...(script.match(/[\w+-]+/g) ?? []).filter(isOpaque)];
}
function scriptWords(script) {
    const bare = (script.match(/\S+/g) ?? []).map((word) => word.replace(/^["']+|["';]+$/g, ''));
    return [...bare, ...(script.match(WORD) ?? []).map(unquoted)];
}
function valuesIn({ args, env, vars }) {
    const pairs = [...Object.entries({ ...env }), ...Object.entries(vars)];
    // A key that ends in `=`, pasted in as a whole line, reads as a variable's name.
    const keys = pairs.map(([name]) => name).filter((name) => isOpaque(name) && !name.includes('_'));
    return [...args.words, ...pairs.map(([, value]) => value), ...keys].map((value) => value.trim());
}
/** Every word of the inputs that may hold a secret, the longest first. */
function wordsOf(inputs, workflow) {
    const words = [...scriptWords(inputs.run ?? ''), ...valuesIn(inputs), ...(workflow?.pasted ?? [])].flatMap(partsOf);
    return longestFirst(words).filter((word) => word.length >= SHORTEST && !workflow?.text.includes(word));
}
/**
 * The words to withhold from the API even where the build prints them. What the workflow spells out was not pasted in,
 * and the name of a file in `folder` is no secret.
 */
function privateWords(inputs, workflow, folder) {
    const script = inputs.run ?? '';
    const inScript = workflow === undefined ? likelyPasted(script) : scriptWords(script).flatMap(partsOf);
    const shortest = workflow === undefined ? SHORTEST : SHORTEST_UNWRITTEN;
    const words = (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .longestFirst */ .z)([
        ...[...inScript, ...valuesIn(inputs).flatMap(partsOf)].filter((word) => word.length >= shortest),
        ...(workflow?.pasted ?? []).flatMap(partsOf).filter((word) => word.length >= SHORTEST_PASTED),
    ]).filter((word) => !FLAG.test(word) && !workflow?.text.includes(word));
    const paths = words.filter((word) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, word))).join('\n');
    return words.filter((word) => !paths.includes(word));
}
/** Finds any of some words. A short one does not count inside a longer word. */
function anyOf(words) {
    const patterns = (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .longestFirst */ .z)(words).map((word) => word.length < 8 && !/\d/.test(word) ? `(?<![a-zA-Z])${(0,_text_regexp_js__WEBPACK_IMPORTED_MODULE_3__/* .literally */ .Dk)(word)}(?![a-zA-Z])` : (0,_text_regexp_js__WEBPACK_IMPORTED_MODULE_3__/* .literally */ .Dk)(word));
    return new RegExp(patterns.join('|') || '(?!)', 'g');
}


/***/ }),

/***/ 74512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ rewriteText),
/* harmony export */   z: () => (/* binding */ longestFirst)
/* harmony export */ });
/** Fields that hold our own words, which a masked value such as "error" must not spoil. */
const FIXED_FIELDS = new Set(['outcome', 'status', 'severity', 'matcher']);
/** Rewrites all the text of some plain data, in place, so that a field added later is covered too. */
function rewriteText(data, rewrite) {
    if (typeof data === 'string')
        return rewrite(data);
    if (typeof data !== 'object' || data === null)
        return data;
    for (const key in data)
        if (!FIXED_FIELDS.has(key))
            data[key] = rewriteText(data[key], rewrite);
    return data;
}
const longestFirst = (texts) => [...new Set(texts)].sort((a, b) => b.length - a.length);


/***/ }),

/***/ 1200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ secretsInCommand),
/* harmony export */   g: () => (/* binding */ tokensIn)
/* harmony export */ });
/** Removing a shorter value would garble messages, so it goes only together with what stands before it. */
const SHORTEST_ALONE = 6;
const TELLING = '(?:token|secret|passw(?:or)?d|passphrase|credentials?|login|auth|key|pwd|(?<!by|com)pass|(?<![a-z])pat)';
const VALUE = String.raw `("[^"\n]+"|'[^'\n]+'|[^\s"']+)`;
/** These tell a secret wherever they stand. Each captures it. */
const ANYWHERE = [
    // postgres://user:hunter2@host
    /:(?<=:\/\/[^\s:/@]{0,100}:)([^\s/]{1,500})@/g,
    // https://0123456789abcdef0123@host
    /:\/\/([^\s:/@]{16,500})@/g,
    // ghp_…   github_pat_…   glpat-…   xoxb-…   sk-…   npm_…   pypi-…   hf_…
    /(?<![\w-])((?:gh[pousr]_|github_pat_|glpat-|xox[a-z]-|sk-|[sr]k_(?:live|test)_|npm_|pypi-|hf_|dckr_pat_|sq[apu]_)(?=[\w-]{0,200}\d|[a-zA-Z]{30})[\w-]{16,})/g,
    // AKIA…   AIza…   a JSON Web Token
    /(?<![\w-])(A[KS]IA[A-Z\d]{16}|AIza[\w-]{35}|eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*)/g,
];
const IN_COMMANDS = [
    // --token=…   -Dsonar.login=…   DB_PASSWORD=…   /p:ApiKey=…
    new RegExp(`${TELLING}=${VALUE}`, 'gi'),
    // ?sig=…&   ?access_token=…&
    new RegExp(String.raw `[?&]\w{0,40}(?:${TELLING}|sig|signature)=([^\s"'&]+)`, 'gi'),
    // --password …   -storepass …
    new RegExp(String.raw `(?<!\S)-(?!-no-)[\w.-]{0,40}${TELLING}[ \t]+(?!-)${VALUE}`, 'gi'),
    // Authorization: Bearer …   X-Api-Key: …   "password": "…"
    new RegExp(`(?:authorization:(?: *(?:bearer|basic|token))?|-(?:key|token):|${TELLING}":) *${VALUE}`, 'gi'),
    // curl -u user:…
    /(?<!\S)(?:-u|--user)[ =]["']?[\w.@-]{1,100}:(?!\d+(?!\S))([^\s"']+)/g,
    // docker login -u me -p …   mysql -p…
    new RegExp(String.raw `\b(?:login|sshpass|mysql\w*)\b[^\n;|&]{0,200}? -p ?(?!-)${VALUE}`, 'g'),
    // -----BEGIN RSA PRIVATE KEY-----
    /PRIVATE KEY-----([^-]+)-----END/g,
    // A long run of letters of both cases, with digits strewn among them.
    /(?<![\w+-])(?=[\w+-]{0,99}[a-z]\d*[A-Z])(?=(?:[a-zA-Z_+-]{0,30}\d+(?!\d)){4})([\w+-]{24,})/g,
];
// "$TOKEN"   %TOKEN%   {TOKEN}   true
const NO_SECRET = /^(?:\$\{?[A-Za-z_:]+\d?\}?|\$\(.*|%\w+%|\{\w+\}|\d{1,3}|true|false|none)$/i;
function partsOf(text, shapes) {
    return shapes.flatMap((shape) => [...text.matchAll(shape)].flatMap(([whole, captured = '']) => {
        const value = captured.replace(/^(["'])(.*)\1$/, '$2');
        if (NO_SECRET.test(value))
            return [];
        return value.length >= SHORTEST_ALONE ? value : whole;
    }));
}
/** The passwords in URLs, and the tokens of well-known services. */
const tokensIn = (text) => partsOf(text, ANYWHERE);
/** Also what follows a telling name or flag. */
const secretsInCommand = (text) => partsOf(text, [...ANYWHERE, ...IN_COMMANDS]);


/***/ })

};
;