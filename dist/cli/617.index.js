"use strict";
exports.id = 617;
exports.ids = [617];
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


/***/ })

};
;