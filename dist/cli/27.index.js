"use strict";
exports.id = 27;
exports.ids = [27,617];
exports.modules = {

/***/ 96257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ WINDOWS_1252),
/* harmony export */   u: () => (/* binding */ codecOf)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74261);


const UTF_8 = { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };
const UTF_16LE = {
    decode: (bytes) => bytes.toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le'),
};
const UTF_16BE = {
    decode: (bytes) => UTF_16LE.decode(Buffer.from(bytes).swap16()),
    encode: (text) => UTF_16LE.encode(text).swap16(),
};
const BY_BYTE = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .fromWindows1252 */ .I_)(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)));
/** It has a character for every byte, so the bytes of any other encoding pass through it unharmed. */
const WINDOWS_1252 = {
    decode: _text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .fromWindows1252 */ .I_,
    encode: (text) => Buffer.from(Array.from(text, (char) => BY_BYTE.indexOf(char))),
};
/** Undefined for a binary file. */
function codecOf(bytes) {
    const order = bytes.length % 2 === 0 ? (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .utf16Order */ .tH)(bytes) : undefined;
    if (order)
        return order === 'utf-16le' ? UTF_16LE : UTF_16BE;
    if (bytes.includes(0))
        return undefined;
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? UTF_8 : WINDOWS_1252;
}


/***/ }),

/***/ 94622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ Versions)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(38800);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/problem/fix.ts
var fix = __webpack_require__(38916);
// EXTERNAL MODULE: ./src/fix/codec.ts
var fix_codec = __webpack_require__(96257);
;// CONCATENATED MODULE: ./src/fix/file-text.ts



const BOM = '\uFEFF';
const withLf = (text) => text.replaceAll('\r\n', '\n');
/** One version of a text file. Fixes see lines that end in LF, and how the file stores them is known only here. */
class FileText {
    bytes;
    codec;
    lines;
    /** The same for two versions that differ only in their line ends or encoding. */
    digest;
    hasBom;
    stored;
    constructor(bytes, codec, text) {
        this.bytes = bytes;
        this.codec = codec;
        this.hasBom = text.startsWith(BOM);
        this.stored = (0,fix/* linesIn */.h)(text.slice(Number(this.hasBom)));
        this.lines = this.stored.map(withLf);
        this.digest = (0,external_node_crypto_.createHash)('sha256').update(this.lines.join('')).digest('hex').slice(0, 16);
    }
    /** Undefined for a binary file, and for one with a lone CR, as tools disagree on how its lines are counted. */
    static of(bytes) {
        const codec = (0,fix_codec/* codecOf */.u)(bytes);
        const text = codec?.decode(bytes) ?? '';
        return codec && !/\r(?!\n)/.test(text) ? new FileText(bytes, codec, text) : undefined;
    }
    /** Whether these lines start at `line`. */
    has(line, lines) {
        const inRange = line >= 1 && line + lines.length <= this.lines.length + 1;
        return inRange && lines.every((text, index) => this.lines[line - 1 + index] === text);
    }
    canStore(text) {
        return !/[\r\0]/.test(text) && this.codec.decode(this.codec.encode(text)) === text;
    }
    /** The file after edits that are apart. All other lines keep their bytes. */
    edited(edits) {
        const pieces = [...this.stored];
        for (const edit of edits) {
            const end = edit.line - 1 + (0,fix/* linesIn */.h)(edit.before).length;
            pieces.fill('', edit.line - 1, end);
            pieces[edit.line - 1] = this.withOwnEnds(edit, this.stored.slice(edit.line - 1, end));
        }
        return this.codec.encode((this.hasBom ? BOM : '') + pieces.join(''));
    }
    /** A line that an edit repeats keeps its end. A new one ends as the first that is replaced, or the one above. */
    withOwnEnds({ line, after }, replaced) {
        const kept = new Map(replaced.map((text) => [withLf(text), text]));
        const model = replaced[0]?.endsWith('\n') ? replaced[0] : this.stored[line - 2];
        const end = model?.endsWith('\r\n') ? '\r\n' : '\n';
        return (0,fix/* linesIn */.h)(after)
            .map((text) => kept.get(text) ?? text.replace('\n', end))
            .join('');
    }
}

;// CONCATENATED MODULE: ./src/fix/versions.ts




const LARGEST_FILE = 8 * 1024 * 1024;
const CACHED_FILES = 8;
/** A part of a path that leads out of the working tree, also on Windows. */
const WAY_OUT = /^(?:\.{0,2}|\.git[. ]*|git~1)$|[\\:\0]/i;
/** Reads the files that a fix may touch: plain files of the working tree, reached through no link. */
class Versions {
    root;
    cache = new Map();
    constructor(root) {
        this.root = root;
    }
    onDisk(file) {
        const stat = this.statOf(file);
        if (!stat)
            return undefined;
        return this.cached(`${stat.ino} ${stat.size} ${stat.ctimeMs} ${file}`, () => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.root, file)));
    }
    /** As the commit that is checked out has it. The file's own folder is asked, as a workspace may hold several. */
    committed(file) {
        const path = (0,external_node_path_.join)(this.root, file);
        const read = () => (0,git/* gitBytes */.s0)((0,external_node_path_.dirname)(path), ['cat-file', 'blob', `HEAD:./${(0,external_node_path_.basename)(path)}`]);
        return this.statOf(file) && this.cached(`HEAD ${file}`, read);
    }
    statOf(file) {
        let path = this.root;
        let stat;
        try {
            for (const part of file.split('/')) {
                if (WAY_OUT.test(part))
                    return undefined;
                path = (0,external_node_path_.join)(path, part);
                stat = (0,external_node_fs_.lstatSync)(path);
                if (stat.isSymbolicLink())
                    return undefined;
            }
        }
        catch {
            return undefined;
        }
        return stat?.isFile() && stat.size <= LARGEST_FILE ? stat : undefined;
    }
    cached(key, read) {
        if (this.cache.has(key))
            return this.cache.get(key);
        if (this.cache.size >= CACHED_FILES)
            this.cache.clear();
        try {
            const bytes = read();
            this.cache.set(key, bytes && FileText.of(bytes));
        }
        catch {
            // A file that cannot be read has no fixes.
        }
        return this.cache.get(key);
    }
}


/***/ }),

/***/ 88617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fixWorkingTree: () => (/* binding */ fixWorkingTree),
  makePatch: () => (/* binding */ makePatch)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/fault.ts
var fault = __webpack_require__(20135);
// EXTERNAL MODULE: ./src/problem/fix.ts
var fix = __webpack_require__(38916);
;// CONCATENATED MODULE: ./src/fix/choice.ts

const isSame = (a, b) => a.line === b.line && a.before === b.before && a.after === b.after;
function linesOf(edit) {
    return Array.from({ length: (0,fix/* lastLineOf */.S)(edit) - edit.line + 1 }, (_, index) => `${edit.line + index} ${edit.file}`);
}
/** Edits that can all be made. Of two fixes that want the same line, the one that is offered first gets it. */
class Choice {
    byFile = new Map();
    owners = new Map();
    /** Takes all of a fix or none of it. Two problems may well have the same fix, which is then a `repeat`. */
    offer({ edits }) {
        const fresh = edits.filter((edit) => {
            const owner = this.owners.get(`${edit.line} ${edit.file}`);
            return !owner || !isSame(owner, edit);
        });
        const wanted = fresh.flatMap(linesOf);
        if (new Set(wanted).size < wanted.length || wanted.some((line) => this.owners.has(line)))
            return 'overlap';
        for (const edit of fresh) {
            for (const line of linesOf(edit))
                this.owners.set(line, edit);
            if (!this.byFile.get(edit.file)?.push(edit))
                this.byFile.set(edit.file, [edit]);
        }
        return fresh.length > 0 ? 'taken' : 'repeat';
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/fix/replace-file.ts



/** Gives a file new contents, with its mode and its owner, in one step: it is never seen half written. */
function replaceFile(path, bytes) {
    const { mode, uid, gid } = (0,external_node_fs_.statSync)(path);
    const temporary = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.upbuild-${(0,external_node_crypto_.randomUUID)()}`);
    try {
        (0,external_node_fs_.writeFileSync)(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
        // Only root can give a file away, and it is root who builds in a container that mounts the user's files.
        if (process.getuid?.() === 0)
            (0,external_node_fs_.chownSync)(temporary, uid, gid);
        (0,external_node_fs_.chmodSync)(temporary, mode);
        (0,external_node_fs_.renameSync)(temporary, path);
    }
    finally {
        (0,external_node_fs_.rmSync)(temporary, { force: true });
    }
}

;// CONCATENATED MODULE: ./src/fix/apply.ts





const CHANGED = 'the file has changed since';
/** Why an edit cannot be made on disk, if it cannot. */
function obstacleTo({ file, line, before, after, digest }, versions) {
    const disk = versions.onDisk(file);
    if (disk?.digest === digest && disk.has(line, (0,fix/* linesIn */.h)(before)) && disk.canStore(after))
        return undefined;
    const isMade = versions.committed(file)?.digest === digest && after !== '' && disk?.lines.join('').includes(after);
    return isMade ? 'the build has made this change already' : CHANGED;
}
function write(file, edits, versions) {
    const disk = versions.onDisk(file);
    if (!disk || disk.digest !== edits[0]?.digest)
        return CHANGED;
    try {
        replaceFile((0,external_node_path_.join)(versions.root, file), disk.edited(edits));
        return undefined;
    }
    catch (error) {
        return `cannot write the file: ${(0,fault/* causeOf */.rl)(error)}`;
    }
}
/** Makes the fixes in the working tree. Returns those that it skipped, each with the reason. */
function applyFixes(fixes, versions) {
    const skipped = new Map();
    const choice = new Choice();
    for (const fix of fixes) {
        const obstacle = fix.edits.map((edit) => obstacleTo(edit, versions)).find(Boolean);
        if (obstacle)
            skipped.set(fix, obstacle);
        else if (choice.offer(fix) === 'overlap')
            skipped.set(fix, 'another fix changes the same lines; run again');
    }
    for (const [file, edits] of choice.byFile) {
        const failure = write(file, edits, versions);
        if (!failure)
            continue;
        for (const fix of fixes)
            if (fix.edits.some((edit) => edit.file === file))
                skipped.set(fix, failure);
    }
    return skipped;
}

// EXTERNAL MODULE: ./src/repo/diff.ts
var diff = __webpack_require__(90409);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(38800);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(85725);
;// CONCATENATED MODULE: ./src/fix/unified.ts


/** The search for a short diff takes the square of this in time. */
const MOST_CHANGED_LINES = 4000;
function wholeHunk(before, after) {
    const rows = (sign, lines) => lines.flatMap((line) => line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\ No newline at end of file']);
    const [old, updated] = [(0,fix/* linesIn */.h)(before), (0,fix/* linesIn */.h)(after)];
    const lines = [...rows('-', old), ...rows('+', updated)];
    return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: updated.length, lines };
}
/** One file's part of a patch, in git's form. */
function unifiedDiff(path, before, after, context) {
    const [oldFileName, newFileName] = [`a/${path}`, `b/${path}`];
    const options = { context, maxEditLength: MOST_CHANGED_LINES };
    const hunks = (0,create/* structuredPatch */.YB)('', '', before, after, '', '', options)?.hunks ?? [wholeHunk(before, after)];
    if (hunks.length === 0)
        return '';
    return (0,create/* formatPatch */.Gu)({ oldFileName, newFileName, oldHeader: undefined, newHeader: undefined, hunks, isGit: true });
}

;// CONCATENATED MODULE: ./src/fix/patch.ts






const CONTEXT = 3;
function baseOf(file, versions) {
    const [disk, committed] = [versions.onDisk(file), versions.committed(file)];
    if (!disk)
        return undefined;
    if (!committed) {
        const hasCommit = (0,git/* git */.$Y)((0,external_node_path_.dirname)((0,external_node_path_.join)(versions.root, file)), 'rev-parse', '--verify', '--quiet', 'HEAD') !== undefined;
        return hasCommit ? undefined : { version: disk };
    }
    if (committed.digest === disk.digest)
        return { version: committed };
    const drift = (0,diff/* editsOf */.t7)(unifiedDiff(file, committed.lines.join(''), disk.lines.join(''), 0));
    return { version: committed, built: { digest: disk.digest, drift } };
}
/** The edit on the lines of the base, unless the build or the user has changed those. */
function carried(edit, { version, built }) {
    const moved = edit.digest === built?.digest ? (0,diff/* oldLineOf */.hi)(built.drift, edit.line) : undefined;
    if (!(moved ? moved.exact : edit.digest === version.digest))
        return undefined;
    const line = moved?.line ?? edit.line;
    return version.has(line, (0,fix/* linesIn */.h)(edit.before)) && version.canStore(edit.after) ? { ...edit, line } : undefined;
}
function contextOf(edit, base) {
    return base?.version.lines.slice(Math.max(0, edit.line - 1 - CONTEXT), (0,fix/* lastLineOf */.S)(edit) + CONTEXT).join('') ?? '';
}
/** The fixes for `git apply` on the commit that is checked out, or on the files themselves where there is no commit. */
function patchOf(fixes, { versions, repositoryPath, holdsSecret }) {
    const files = new Set(fixes.flatMap(({ edits }) => edits.map(({ file }) => file)));
    const bases = new Map([...files].map((file) => [file, baseOf(file, versions)]));
    const choice = new Choice();
    const whyNot = (fix) => {
        const edits = fix.edits.flatMap((edit) => {
            const base = bases.get(edit.file);
            return (base && carried(edit, base)) ?? [];
        });
        if (edits.length < fix.edits.length)
            return 'the checked-out commit does not have those lines';
        if (edits.some((edit) => holdsSecret(contextOf(edit, bases.get(edit.file)))))
            return 'a line nearby holds a secret';
        return choice.offer({ edits }) === 'overlap' ? 'another fix changes the same lines' : undefined;
    };
    const leftOut = new Map();
    for (const reason of fixes.map(whyNot))
        if (reason)
            leftOut.set(reason, (leftOut.get(reason) ?? 0) + 1);
    // Latin-1 has a character for each byte, so the patch has the file's own encoding and line ends.
    const parts = [...bases].map(([file, base]) => {
        const edits = choice.byFile.get(file);
        if (!base || !edits)
            return '';
        const [before, after] = [base.version.bytes, base.version.edited(edits)];
        return unifiedDiff(repositoryPath(file), before.toString('latin1'), after.toString('latin1'), CONTEXT);
    });
    return { bytes: Buffer.from(parts.join(''), 'latin1'), leftOut };
}

// EXTERNAL MODULE: ./src/fix/versions.ts + 1 modules
var fix_versions = __webpack_require__(94622);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(71670);
// EXTERNAL MODULE: ./src/pipeline/screen-fixes.ts
var screen_fixes = __webpack_require__(71410);
;// CONCATENATED MODULE: ./src/pipeline/hand-over-fixes.ts






const fixesOf = (remedies) => remedies.map(({ fix }) => fix);
const fixCount = (count) => `${(0,words/* grouped */.zD)(count)} ${count === 1 ? 'fix' : 'fixes'}`;
/** The contents of `patch-file`. */
function makePatch(remedies, { host, root, secrets }) {
    const versions = new fix_versions/* Versions */.u(root);
    const repositoryPath = host.repositoryPath ?? ((file) => file);
    const { bytes, leftOut } = patchOf(fixesOf(remedies), {
        versions,
        repositoryPath,
        holdsSecret: (text) => (0,screen_fixes/* holdsSecret */.h)(text, secrets),
    });
    for (const [reason, count] of leftOut)
        host.log.tell(`upbuild: the patch lacks ${fixCount(count)}: ${reason}`);
    return bytes;
}
/** Does what `--ub-fix` asks. */
function fixWorkingTree(remedies, { host, root, journal }) {
    const skipped = applyFixes(fixesOf(remedies), new fix_versions/* Versions */.u(root));
    for (const { fix, title } of remedies) {
        const [{ file = '', line = 1 } = {}] = fix.edits;
        const place = `${journal.show((0,external_node_path_.resolve)(root, file))}, line ${line}`;
        const reason = skipped.get(fix);
        host.log.tell(`upbuild: ${reason ? `skipped ${place}: ${reason}` : `fixed ${place}: ${title}`}`);
    }
    const rest = skipped.size > 0 ? `, skipped ${(0,words/* grouped */.zD)(skipped.size)}` : '';
    host.log.tell(`upbuild: applied ${fixCount(remedies.length - skipped.size)}${rest}`);
}


/***/ }),

/***/ 84027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  saveFiles: () => (/* binding */ saveFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/fault.ts
var src_fault = __webpack_require__(20135);
// EXTERNAL MODULE: ./src/problem/fingerprint.ts
var fingerprint = __webpack_require__(74539);
;// CONCATENATED MODULE: ./src/report/code-quality.ts

const SEVERITY_NAMES = { error: 'critical', warning: 'minor', notice: 'info' };
/** GitLab's Code Quality report. GitLab stops at the first item without a place, so those are left out. */
function toCodeQuality({ problems }, repositoryPath) {
    const fingerprints = (0,fingerprint/* numberTwins */.$g)(problems, (problem) => (0,fingerprint/* fingerprintOf */.ax)(problem, repositoryPath));
    return problems.flatMap((problem) => {
        const { file, line, severity, message, code, matcher } = problem;
        if (file === null)
            return [];
        return {
            description: message,
            check_name: code ?? matcher,
            fingerprint: fingerprints.get(problem),
            severity: SEVERITY_NAMES[severity],
            location: { path: repositoryPath(file), lines: { begin: line ?? 1 } },
        };
    });
}

;// CONCATENATED MODULE: ./src/text/url.ts
/** A file's path as part of a URL. Parentheses are escaped too, as they would end a Markdown link. */
function urlPath(path) {
    const wellFormed = Buffer.from(path).toString();
    return encodeURIComponent(wellFormed).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29');
}

// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(71670);
// EXTERNAL MODULE: ./src/report/report.ts
var report_report = __webpack_require__(88850);
// EXTERNAL MODULE: ./src/problem/fix.ts
var problem_fix = __webpack_require__(38916);
;// CONCATENATED MODULE: ./src/report/sarif-fixes.ts

/** A region of whole lines leaves out the last line break, so where that stays, the file's own is kept. */
function replacementOf(edit) {
    const { line: startLine, before, after } = edit;
    const endLine = (0,problem_fix/* lastLineOf */.S)(edit);
    const replacing = (deletedRegion, text) => ({ deletedRegion, insertedContent: { text } });
    if (!before.endsWith('\n'))
        return replacing({ startLine, endLine }, after);
    if (after.endsWith('\n'))
        return replacing({ startLine, endLine }, after.slice(0, -1));
    return replacing({ startLine, startColumn: 1, endLine: endLine + 1, endColumn: 1 }, after);
}
/** A result's `fixes`. `artifactOf` gives a file's `artifactLocation`. */
function sarifFixes({ edits }, artifactOf) {
    const artifactChanges = [...new Set(edits.map(({ file }) => file))].map((file) => ({
        artifactLocation: artifactOf(file),
        replacements: edits.filter((edit) => edit.file === file).map(replacementOf),
    }));
    return [{ description: { text: "The tool's own correction" }, artifactChanges }];
}

;// CONCATENATED MODULE: ./src/report/sarif.ts






const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** The exit codes for a program that is missing or cannot be run: ours, a shell's and cmd's. */
const NOT_STARTED = [src_fault/* EXIT */.dc.noProgram, 126, 127, 9009];
/** What code scanning takes. Errors come first, so they are the last to go. */
const MOST_RESULTS = 25_000;
const isPlaced = (place) => place.file !== null;
const ruleOf = ({ code, matcher }) => code ?? matcher;
function regionOf({ line, column, endLine, endColumn }) {
    const startLine = line ?? 1;
    const lastLine = Math.max(startLine, endLine ?? startLine);
    const endsAfterStart = lastLine > startLine || (endColumn ?? 0) >= (column ?? 1);
    return {
        startLine,
        startColumn: column ?? undefined,
        endLine: endLine ? lastLine : undefined,
        // SARIF's end column is the one after the last.
        endColumn: endColumn && endsAfterStart ? endColumn + 1 : undefined,
    };
}
/**
 * A tool that fails for what it found has done its work. One that found nothing and failed, or was never started, has
 * not, and code scanning must not take its silence for fixes.
 */
function ranToItsEnd({ outcome, problems, commands }) {
    const found = problems.filter(({ file, matcher }) => file !== null && matcher !== 'config');
    const wasStarted = commands.every(({ rawExitCode }) => !NOT_STARTED.includes(rawExitCode ?? 0));
    return outcome === 'success' || (outcome === 'failure' && found.length > 0 && wasStarted);
}
/** `repositoryPath` turns a path in the workspace into one in the repository. */
function toSarif(report, repositoryPath) {
    const placed = report.problems.filter(isPlaced);
    const rules = new Map([...new Set(placed.map(ruleOf))].map((id, index) => [id, index]));
    const prints = (0,fingerprint/* numberTwins */.$g)(placed, (problem) => (0,fingerprint/* fingerprintOf */.ax)(problem, repositoryPath));
    const artifactOf = (file) => ({ uri: urlPath(repositoryPath(file)), uriBaseId: '%SRCROOT%' });
    const locate = (place) => ({
        artifactLocation: artifactOf(place.file),
        region: regionOf(place),
    });
    const results = placed.slice(0, MOST_RESULTS).map((problem) => ({
        ruleId: ruleOf(problem),
        ruleIndex: rules.get(ruleOf(problem)),
        level: LEVELS[problem.severity],
        message: { text: problem.message },
        locations: [{ physicalLocation: locate(problem) }],
        relatedLocations: problem.notes.filter(isPlaced).map((note, index) => ({
            id: index + 1,
            physicalLocation: locate(note),
            message: { text: note.message || 'related' },
        })),
        fixes: problem.fix && sarifFixes(problem.fix, artifactOf),
        partialFingerprints: { 'upbuild/v1': prints.get(problem) },
        occurrenceCount: problem.count,
    }));
    // Code scanning refuses a whole file for one result without a location.
    const toolExecutionNotifications = report.problems
        .filter(({ file }) => file === null)
        .map((problem) => ({
        level: LEVELS[problem.severity],
        message: { text: [(0,report_report/* placeText */.Z9)(problem), problem.message].filter(Boolean).join(': ') },
    }));
    if (placed.length > results.length) {
        const text = `${(0,words/* counted */.hS)(placed.length - results.length, 'more problem')} left out, past the limit of ${(0,words/* grouped */.zD)(MOST_RESULTS)}`;
        toolExecutionNotifications.push({ level: 'warning', message: { text } });
    }
    const driver = { name: 'upbuild', rules: [...rules.keys()].map((id) => ({ id, shortDescription: { text: id } })) };
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver },
                invocations: [{ executionSuccessful: ranToItsEnd(report), toolExecutionNotifications }],
                results,
            },
        ],
    };
}

// EXTERNAL MODULE: ./src/report/summary/baseline.ts
var baseline = __webpack_require__(78530);
;// CONCATENATED MODULE: ./src/report/summary/budget.ts
/** Hands out a summary's bytes. Parts ask in the order of their importance, whatever their order on the page. */
class Budget {
    left;
    /** Whether anything was refused. */
    short = false;
    constructor(left) {
        this.left = left;
    }
    get remaining() {
        return this.left;
    }
    /** The text if it fits, else nothing. `instead` is a text taken earlier, whose place this one takes. */
    take(text, instead = '') {
        const bytes = Buffer.byteLength(text) - Buffer.byteLength(instead);
        if (bytes > this.left) {
            this.short = true;
            return '';
        }
        this.left -= bytes;
        return text;
    }
    /** Lets a part spend no more than a share of what is left. */
    share(fraction, render) {
        const part = new Budget(this.left * fraction);
        const text = this.take(render(part));
        this.short ||= part.short;
        return text;
    }
}

// EXTERNAL MODULE: ./src/process/ending.ts
var ending = __webpack_require__(28978);
// EXTERNAL MODULE: ./src/process/windows/exit-code.ts
var exit_code = __webpack_require__(47201);
// EXTERNAL MODULE: ./src/text/cut.ts
var cut = __webpack_require__(83147);
// EXTERNAL MODULE: ./src/report/summary/markdown.ts
var markdown = __webpack_require__(50996);
;// CONCATENATED MODULE: ./src/report/summary/commands.ts





const ICONS = {
    passed: '✅',
    failed: '❌',
    'timed-out': '⏱️',
    cancelled: '🚫',
    skipped: '⏭️',
    'not-run': '⏭️',
    planned: '📋',
};
const MOST_ROWS = 100;
const MOST_FILES = 20;
const MOST_OTHER_SUSPECTS = 2;
function timeOf(ms) {
    const seconds = Math.round(ms / 1000);
    if (ms < 1000)
        return `${ms} ms`;
    return seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function resultOf({ status, exitCode, rawExitCode, signal, files }) {
    const ranToItsEnd = status === 'passed' || status === 'failed';
    const mapped = ranToItsEnd && rawExitCode !== null && rawExitCode !== exitCode;
    const details = [
        files && (files.failed.length > 0 ? `${files.failed.length} of ` : '') + (0,words/* counted */.hS)(files.total, 'file'),
        ranToItsEnd && signal && (0,markdown/* cellCode */.GA)(signal),
        mapped
            ? `exit code ${(0,exit_code/* spelled */.uQ)(rawExitCode)} → ${(0,exit_code/* spelled */.uQ)(exitCode)}`
            : status === 'failed' && !signal && `exit code ${(0,exit_code/* spelled */.uQ)(exitCode)}`,
    ];
    return [`${ICONS[status]} ${status.replace('-', ' ')}`, ...details].filter(Boolean).join(' · ');
}
/** Commands that were not selected are left out. When the rows are too many, the failures keep theirs. */
function commandTable({ commands, legs }, budget) {
    const shown = commands.filter(({ status, files }) => status !== 'skipped' || files);
    const header = budget.take(`${legs ? '| Leg ' : ''}| Command | Result | Time |\n${legs ? '|:--' : ''}|:--|:--|--:|\n`);
    if (shown.length === 0 || !header)
        return '';
    const rows = new Map();
    const failuresFirst = shown.toSorted((a, b) => Number((0,ending/* isFailure */.N6)(b.status)) - Number((0,ending/* isFailure */.N6)(a.status)));
    for (const command of failuresFirst.slice(0, MOST_ROWS)) {
        const { name, line, leg, exitCode, durationMs } = command;
        const label = (0,ending/* labelOf */.Wy)(command);
        const what = line && name !== 'default' ? `${(0,markdown/* cellCode */.GA)(label, 60)}: ${(0,markdown/* cellCode */.GA)(line, 100)}` : (0,markdown/* cellCode */.GA)(label, 120);
        const cells = [
            ...(legs ? [(0,markdown/* cellCode */.GA)(leg ?? '', 100)] : []),
            what,
            resultOf(command),
            exitCode === null ? '' : timeOf(durationMs),
        ];
        const row = budget.take(`| ${cells.join(' | ')} |\n`);
        if (row)
            rows.set(command, row);
    }
    const more = shown.length > rows.size ? `And ${(0,words/* counted */.hS)(shown.length - rows.size, 'more command')}.\n\n` : '';
    return `${header}${shown.map((command) => rows.get(command) ?? '').join('')}\n${more}`;
}
const titleOf = (command) => `${command.leg ? `${command.leg}: ` : ''}${(0,ending/* labelOf */.Wy)(command)}`;
/** What else may be the cause: for each failed command, up to two passages that the summary does not open with. */
function otherSuspects({ commands, explanation }, budget) {
    return commands
        .map((command, index) => {
        const isShown = index === explanation?.command && explanation.likely;
        const others = (command.suspects ?? []).slice(isShown ? 1 : 0).slice(0, MOST_OTHER_SUSPECTS);
        if (others.length === 0)
            return '';
        const title = `What else may have failed ${(0,markdown/* htmlCode */.h8)(titleOf(command), 120)}`;
        return budget.take((0,markdown/* foldStart */.y1)(title) + others.map(({ text }) => (0,markdown/* block */.om)(text)).join('\n') + markdown/* FOLD_END */.eq);
    })
        .join('');
}
/** The end of each failure's output. The first is unfolded, unless a problem explains the run. */
function logTails({ commands, explanation }, budget) {
    return commands
        .filter(({ tail }) => tail)
        .map((command, index) => {
        const lines = (command.tail ?? '').split('\n');
        const fold = (count) => (0,markdown/* foldStart */.y1)(`The last output of ${(0,markdown/* htmlCode */.h8)(titleOf(command), 120)}`, index === 0 && explanation?.problem === undefined) +
            (0,markdown/* block */.om)(lines.slice(-count).join('\n')) +
            markdown/* FOLD_END */.eq;
        return budget.take(fold(lines.length)) || budget.take(fold(5));
    })
        .join('');
}
/** The files that failed, and what the config's own templates said. */
function commandDetails({ commands }, budget) {
    return commands
        .flatMap((command) => {
        const failed = command.files?.failed ?? [];
        const names = failed.slice(0, MOST_FILES).map(({ file }) => (0,markdown/* code */.aY)(file, 200));
        const more = failed.length > MOST_FILES ? ` and ${failed.length - MOST_FILES} more` : '';
        const said = command.messages?.join('\n');
        return [
            failed.length > 0 ? `${(0,markdown/* code */.aY)(titleOf(command), 120)} failed on ${names.join(', ')}${more}.\n\n` : '',
            said ? `${(0,markdown/* code */.aY)(titleOf(command), 120)} says:\n\n${(0,markdown/* block */.om)((0,cut/* cut */.Jj)(said, 4000))}\n` : '',
        ];
    })
        .map((text) => budget.take(text))
        .join('');
}

// EXTERNAL MODULE: ./src/problem/problem.ts
var problem = __webpack_require__(4000);
// EXTERNAL MODULE: ./src/report/explanation.ts + 1 modules
var report_explanation = __webpack_require__(98718);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(63102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends base/* default */.A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/report/fix-diff.ts




const fix_diff_MOST_ROWS = 40;
const WIDEST_ROW = 500;
/** Past this many changed lines, the old ones are shown before the new, which takes no search. */
const MOST_ALIGNED = 200;
function rowsOf({ before, after }) {
    const [old, updated] = [(0,problem_fix/* linesIn */.h)(before), (0,problem_fix/* linesIn */.h)(after)];
    const parts = diffArrays(old, updated, { maxEditLength: MOST_ALIGNED }) ?? [
        { value: old, removed: true, added: false },
        { value: updated, removed: false, added: true },
    ];
    return parts.flatMap(({ value, added, removed }) => {
        const sign = added ? '+' : removed ? '-' : ' ';
        return value.flatMap((line) => line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\ No newline at end of file']);
    });
}
/** A problem's fix as a diff for people to read, or nothing. `lineOf` gives the number to show for a line. */
function fixDiff({ fix, file, line }, lineOf = (_file, built) => built) {
    const rows = (fix?.edits ?? []).flatMap((edit, index) => {
        const isHere = index === 0 && edit.file === file && line !== null && edit.line <= line + 1 && line <= (0,problem_fix/* lastLineOf */.S)(edit) + 1;
        const heading = `@@ ${edit.file === file ? '' : `${edit.file}, `}line ${lineOf(edit.file, edit.line)} @@`;
        return [...(isHere ? [] : [heading]), ...rowsOf(edit)];
    });
    const more = rows.length > fix_diff_MOST_ROWS ? [`@@ and ${(0,words/* counted */.hS)(rows.length - fix_diff_MOST_ROWS, 'more line')} @@`] : [];
    return [...rows.slice(0, fix_diff_MOST_ROWS).map((row) => (0,cut/* cut */.Jj)(row, WIDEST_ROW)), ...more].join('\n');
}

;// CONCATENATED MODULE: ./src/report/summary/problems.ts






const problems_ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const ONE_LINE = 200;
/** A short list needs no unfolding. */
const MOST_UNFOLDED = 8;
/** The files after these share one fold, so that what follows the list stays in sight. */
const MOST_FILES_IN_SIGHT = 12;
/** Kept for each file's counts, which are known only at the end. */
const COUNTS_ROOM = ' '.repeat(80);
function factsOf(problem, allLegs) {
    const { code: rule, count, changed, legs, unplaced, rawFile } = problem;
    const facts = [
        rule && (0,markdown/* code */.aY)(rule, 80),
        count > (legs?.length ?? 1) && `×${(0,words/* grouped */.zD)(count)}`,
        problem.new && '**new**',
        changed && '**changed line**',
        legs &&
            `${legs.length === allLegs && allLegs > 1 ? `all ${allLegs} legs` : 'in'} ${legs
                .slice(0, 20)
                .map((leg) => (0,markdown/* code */.aY)(leg, 100))
                .join(', ')}`,
        rawFile && unplaced && (0,markdown/* sentence */.em)(unplaced),
    ];
    return facts.map((fact) => (fact ? ` · ${fact}` : '')).join('');
}
function noteLines(notes, linkTo, indent) {
    return notes
        .map((note) => {
        const place = (0,report_report/* placeText */.Z9)(note);
        const parts = [place && (0,markdown/* link */.nf)((0,markdown/* code */.aY)(place), linkTo(note)), note.message && (0,markdown/* code */.aY)(note.message)];
        return `${indent}- ${parts.filter(Boolean).join(' ')}\n`;
    })
        .join('');
}
const fixBlock = (problem, indent = '') => problem.fix ? (0,markdown/* block */.om)(fixDiff(problem), indent, 'diff') : '';
const isLong = (message) => message.length > ONE_LINE || /[\r\n]/.test(message);
function entry(problem, report, linkTo, inFull) {
    const { file, line, column, severity, message, notes } = problem;
    const where = line ? `line ${line}${column ? `:${column}` : ''}` : 'file';
    const place = file === null ? (0,report_report/* placeText */.Z9)(problem) && (0,markdown/* code */.aY)((0,report_report/* placeText */.Z9)(problem)) : (0,markdown/* link */.nf)(where, linkTo(problem));
    const asBlock = inFull && isLong(message);
    const head = [problems_ICONS[severity], place, !asBlock && (0,markdown/* code */.aY)(message, ONE_LINE)].filter(Boolean).join(' ');
    const detail = (asBlock ? (0,markdown/* block */.om)((0,cut/* cut */.Jj)(message, 4000), '  ') : '') +
        (inFull ? fixBlock(problem, '  ') + noteLines(notes, linkTo, '  ') : '');
    return `- ${head}${factsOf(problem, report.legs?.length)}\n${detail}`;
}
const problems_titleOf = (file) => (file === null ? 'Not placed in a file' : (0,markdown/* htmlCode */.h8)(file));
function countsOf(problems) {
    return problem/* SEVERITIES */.o.flatMap((severity) => {
        const count = problems.filter((problem) => problem.severity === severity).length;
        return count > 0 ? (0,words/* counted */.hS)(count, severity) : [];
    }).join(', ');
}
function byFile(problems) {
    const files = new Map();
    for (const problem of problems) {
        if (!files.get(problem.file)?.push(problem))
            files.set(problem.file, [problem]);
    }
    return files;
}
/** As many problems as fit in a line each, and then as many of those in full. */
function problemsByFile(report, linkTo, budget) {
    const entries = new Map();
    const opened = new Set();
    for (const problem of report.problems) {
        const frame = opened.has(problem.file) ? '' : (0,markdown/* foldStart */.y1)(problems_titleOf(problem.file), true) + COUNTS_ROOM + markdown/* FOLD_END */.eq;
        const brief = entry(problem, report, linkTo, false);
        if (!budget.take(frame + brief))
            break;
        opened.add(problem.file);
        entries.set(problem, brief);
    }
    for (const [problem, brief] of entries) {
        const hasMore = problem.notes.length > 0 || problem.fix || isLong(problem.message);
        const full = hasMore && budget.take(entry(problem, report, linkTo, true), brief);
        if (full)
            entries.set(problem, full);
    }
    const all = byFile(report.problems);
    let unfolded = 0;
    const folds = [...byFile(entries.keys())].map(([file, problems]) => {
        const title = `${problems_titleOf(file)} · ${countsOf(all.get(file) ?? [])}`;
        unfolded += problems.length;
        const open = report.outcome !== 'success' && unfolded <= MOST_UNFOLDED;
        return (0,markdown/* foldStart */.y1)(title, open) + problems.map((problem) => entries.get(problem)).join('') + markdown/* FOLD_END */.eq;
    });
    const rest = folds.length > MOST_FILES_IN_SIGHT + 1 ? folds.splice(MOST_FILES_IN_SIGHT) : [];
    if (rest.length > 0)
        folds.push((0,markdown/* foldStart */.y1)((0,words/* counted */.hS)(rest.length, 'more file')) + rest.join('') + markdown/* FOLD_END */.eq);
    return { text: folds.join(''), listed: entries.size };
}
function frequentRules({ problems }) {
    const counts = new Map();
    for (const { code: rule } of problems)
        if (rule)
            counts.set(rule, (counts.get(rule) ?? 0) + 1);
    const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 5);
    if ((top[0]?.[1] ?? 0) < 2)
        return '';
    return `Most frequent: ${top.map(([rule, count]) => `${(0,markdown/* code */.aY)(rule, 80)} ×${(0,words/* grouped */.zD)(count)}`).join(' · ')}\n\n`;
}

;// CONCATENATED MODULE: ./src/report/summary/headline.ts









const VERDICTS = {
    success: ['✅', 'Build passed'],
    failure: ['❌', 'Build failed'],
    'timed-out': ['⏱️', 'Build timed out'],
    cancelled: ['🚫', 'Build cancelled'],
};
const WIDEST = 140;
const MOST_NOTES = 5;
/** `Build failed: 2 errors, 1 warning` */
function verdictLine({ outcome, counts, commands, legs }) {
    const found = problem/* SEVERITIES */.o.flatMap((severity) => (counts[severity] > 0 ? (0,words/* counted */.hS)(counts[severity], severity) : []));
    let verdict = VERDICTS[outcome][1];
    if (outcome === 'success' && !legs && commands.length === 0)
        verdict = 'Log read';
    if (outcome === 'success' && commands.some(({ status }) => status === 'planned'))
        verdict = 'Commands printed, none run';
    return found.length > 0 ? `${verdict}: ${found.join(', ')}` : verdict;
}
/** A reason that opens with a command shows that as code. */
function reasonText(reason, { commands }) {
    const label = commands.map(ending/* labelOf */.Wy).findLast((one) => reason.startsWith(`${one} `));
    return label ? `${(0,markdown/* code */.aY)(label)} ${(0,markdown/* sentence */.em)(reason.slice(label.length + 1))}` : (0,markdown/* sentence */.em)(reason);
}
function verdict(report) {
    const { outcome, counts, reason, explanation } = report;
    const icon = outcome === 'success' && counts.error > 0 ? '⚠️' : VERDICTS[outcome][0];
    // A fault in the config, or a failure with no output, is the cause, which follows.
    const repeated = reason?.endsWith((0,report_explanation/* leadingProblem */.O)(report)?.message ?? explanation?.text ?? '\0');
    return `## ${icon} ${verdictLine(report)}\n\n${reason && !repeated ? `${reasonText(reason, report)}\n\n` : ''}`;
}
/** Source lines with a marker under the column. Tabs are kept in the marker's lead, so that it lines up. */
function sourceLines({ line, column, endLine, endColumn }, { firstLine, lines }) {
    const width = String(firstLine + lines.length - 1).length;
    const skipped = column && column > WIDEST - 20 ? column - WIDEST / 2 : 0;
    const visible = (text) => (0,cut/* cut */.Jj)(skipped ? cut/* CUT_MARK */.Hj + text.slice(skipped + 1) : text, WIDEST);
    return lines.flatMap((text, index) => {
        const here = firstLine + index === line;
        const shown = `${here ? '>' : ' '} ${String(firstLine + index).padStart(width)} | ${visible(text)}`.trimEnd();
        if (!here || !column || column > text.length + 1)
            return shown;
        const lead = text.slice(skipped, column - 1).replace(/[^\t]/gu, ' ');
        const last = Math.min(endLine === line ? (endColumn ?? column) : column, text.length, skipped + WIDEST);
        return [shown, `  ${' '.repeat(width)} | ${lead}^${'~'.repeat(Math.max(0, last - column))}`];
    });
}
/** Whether the headline leaves nothing for a list of problems to add. */
function tellsAll(report) {
    return report.problems.length === 1 && ((0,report_explanation/* leadingProblem */.O)(report)?.notes.length ?? Infinity) <= MOST_NOTES;
}
function problemHeadline(problem, { excerpt, legs }, linkTo) {
    const place = (0,report_report/* placeText */.Z9)(problem);
    const title = place ? `**${(0,markdown/* link */.nf)((0,markdown/* code */.aY)(place), linkTo(problem))}**` : '**First error**';
    const source = excerpt?.file === problem.file ? ['', ...sourceLines(problem, excerpt)] : [];
    const body = (0,markdown/* block */.om)([`${problem.severity}: ${(0,cut/* cut */.Jj)(problem.message, 3000)}`, ...source].join('\n'));
    const notes = noteLines(problem.notes.slice(0, MOST_NOTES), linkTo, '');
    return `${title}${factsOf(problem, legs?.length)}\n\n${body}${fixBlock(problem)}\n${notes && `${notes}\n`}`;
}
function textHeadline({ explanation, commands }) {
    if (!explanation?.text)
        return '';
    const command = commands[explanation.command ?? -1];
    const isOneOfSeveral = command && (command.leg || commands.filter(({ status }) => (0,ending/* isFailure */.N6)(status)).length > 1);
    const where = isOneOfSeveral ? ` · in ${(0,markdown/* code */.aY)(titleOf(command), 120)}` : '';
    return `**${explanation.likely ? 'Likely cause' : 'Cause'}**${where}\n\n${(0,markdown/* block */.om)((0,cut/* cut */.Jj)(explanation.text, 4000))}\n`;
}
/** The cause, or the first error of a run that passed. */
function headline(report, linkTo) {
    const problem = (0,report_explanation/* leadingProblem */.O)(report);
    const help = report.explanation?.help;
    return (problem ? problemHeadline(problem, report, linkTo) : textHeadline(report)) + (help ? `> 💡 ${help}\n\n` : '');
}

;// CONCATENATED MODULE: ./src/report/summary/summary.ts








const JOB_SUMMARY_BYTES = 1024 * 1024;
/** For the heading of the problems, the fold of the last files and the closing words on what is missing. */
const RESERVED = 480;
const MOST_WARNINGS = 20;
function ownWarnings({ warnings }, budget) {
    const lines = warnings.slice(0, MOST_WARNINGS).map(({ message, file = null, line = null }) => {
        const place = (0,report_report/* placeText */.Z9)({ file, line });
        return budget.take(`> ⚠️ ${place && `${(0,markdown/* code */.aY)(place)} `}${(0,markdown/* sentence */.em)(message)}\n\n`);
    });
    budget.short ||= warnings.length > MOST_WARNINGS;
    return lines.join('');
}
function whatIsMissing({ counts, filtered, ignored, baseline }, listed, short) {
    const unlisted = counts.error + counts.warning + counts.notice - listed;
    const sentences = [
        unlisted > 0 && `${(0,words/* counted */.hS)(unlisted, 'more problem')} not shown, for lack of room.`,
        unlisted === 0 && short && 'Some detail is not shown, for lack of room.',
        (unlisted > 0 || short) && 'The JSON report has more.',
        filtered > 0 &&
            `${baseline ? (0,words/* counted */.hS)(filtered, 'old problem') : `${(0,words/* counted */.hS)(filtered, 'problem')} outside this change`} not shown.`,
        ignored && `${(0,words/* counted */.hS)(ignored, 'problem')} ignored.`,
    ].filter(Boolean);
    return sentences.length > 0 ? `_${sentences.join(' ')}_\n\n` : '';
}
/** The run as GitHub-flavoured Markdown, in at most `limit` bytes. */
function renderSummary(report, limit, linkTo = () => undefined) {
    const budget = new Budget(limit - RESERVED);
    const opening = budget.take(verdict(report) + (0,baseline/* baselineLines */.x)(report));
    if (!opening)
        return '';
    const first = budget.take(headline(report, linkTo));
    const { rerun, outcome, problems } = report;
    const worthRepeating = rerun && (outcome !== 'success' || problems.length > 0);
    const repeat = worthRepeating
        ? budget.share(0.1, (part) => part.take(`To repeat this locally:\n\n${(0,markdown/* block */.om)(rerun, '', 'sh')}`))
        : '';
    const tails = budget.share(0.4, (part) => logTails(report, part));
    const suspects = budget.share(0.1, (part) => otherSuspects(report, part));
    const table = budget.share(0.4, (part) => commandTable(report, part));
    const details = budget.share(0.2, (part) => ownWarnings(report, part) + commandDetails(report, part));
    const rules = budget.take(frequentRules(report));
    const { text, listed } = first && tellsAll(report) ? { text: '', listed: 1 } : problemsByFile(report, linkTo, budget);
    const list = text && `### Problems\n\n${rules}${text}`;
    return [
        opening,
        first,
        table,
        details,
        list,
        whatIsMissing(report, listed, budget.short),
        suspects,
        tails,
        repeat,
    ].join('');
}

// EXTERNAL MODULE: ./src/pipeline/hand-over-fixes.ts + 5 modules
var hand_over_fixes = __webpack_require__(88617);
;// CONCATENATED MODULE: ./src/pipeline/save-files.ts







const ROWS_AT_ONCE = 200;
function* save_files_rowsOf(items) {
    for (let first = 0; first < items.length; first += ROWS_AT_ONCE) {
        const rows = items.slice(first, first + ROWS_AT_ONCE).map((item) => `\n${JSON.stringify(item)}`);
        yield `${first > 0 ? ',' : ''}${rows.join(',')}`;
    }
}
/** One command or problem a line: half the size of an indented file, and easy to grep. It is never whole in memory. */
function* toJson({ commands, problems, ...rest }) {
    yield `${JSON.stringify(rest).slice(0, -1)},\n"commands":[`;
    yield* save_files_rowsOf(commands);
    yield '\n],\n"problems":[';
    yield* save_files_rowsOf(problems);
    yield '\n]}\n';
}
function write(file, pieces) {
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
    const descriptor = (0,external_node_fs_.openSync)(file, 'w');
    try {
        for (const piece of pieces)
            (0,external_node_fs_.writeFileSync)(descriptor, piece);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
/** Writes the files that were asked for. One that cannot be written fails the run, and the files after it say so. */
function saveFiles(report, remedies, options, setting) {
    const { host, journal } = setting;
    let complete = true;
    const save = (name, path, render) => {
        if (path === undefined)
            return undefined;
        const file = (0,external_node_path_.resolve)(host.start, path);
        const text = render();
        try {
            write(file, typeof text === 'string' || Buffer.isBuffer(text) ? [text] : text);
            return file;
        }
        catch (error) {
            const fault = new src_fault/* Fault */.vC(`${name}: cannot write ${path}: ${(0,src_fault/* causeOf */.rl)(error)}`);
            journal.fault(fault);
            complete = false;
            if (report.outcome !== 'success')
                report.warnings.push({ message: fault.message });
            else
                Object.assign(report, { outcome: 'failure', exitCode: src_fault/* EXIT */.dc.invalid, reason: fault.message });
            return undefined;
        }
    };
    const inRepository = host.repositoryPath ?? ((file) => file);
    save('sarif-file', options.sarifFile, () => `${JSON.stringify(toSarif(report, inRepository))}\n`);
    save('code-quality-file', options.codeQualityFile, () => `${JSON.stringify(toCodeQuality(report, inRepository))}\n`);
    save('patch-file', options.patchFile, () => (0,hand_over_fixes.makePatch)(remedies, setting));
    save('summary-file', options.summaryFile, () => renderSummary(report, JOB_SUMMARY_BYTES));
    const reportFile = save('report-file', options.reportFile, () => toJson(report));
    return { reportFile, complete };
}


/***/ })

};
;