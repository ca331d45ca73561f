"use strict";
exports.id = 879;
exports.ids = [879];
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

/***/ 76879:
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
// EXTERNAL MODULE: ./src/fix/choice.ts
var fix_choice = __webpack_require__(55812);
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
    const choice = new fix_choice/* Choice */.G();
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
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(63102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends base/* default */.A {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

/**
 * Returns true if the filename contains characters that require C-style
 * quoting (as used by Git and GNU diffutils in diff output).
 */
function needsQuoting(s) {
    for (let i = 0; i < s.length; i++) {
        if (s[i] < '\x20' || s[i] > '\x7e' || s[i] === '"' || s[i] === '\\') {
            return true;
        }
    }
    return false;
}
/**
 * C-style quotes a filename, encoding special characters as escape sequences
 * and non-ASCII bytes as octal escapes. This is the inverse of
 * `parseQuotedFileName` in parse.ts.
 *
 * Non-ASCII bytes are encoded as UTF-8 before being emitted as octal escapes.
 * This matches the behaviour of both Git and GNU diffutils, which always emit
 * UTF-8 octal escapes regardless of the underlying filesystem encoding (e.g.
 * Git for Windows converts from NTFS's UTF-16 to UTF-8 internally).
 *
 * If the filename doesn't need quoting, returns it as-is.
 */
function quoteFileNameIfNeeded(s) {
    if (!needsQuoting(s)) {
        return s;
    }
    let result = '"';
    const bytes = new TextEncoder().encode(s);
    let i = 0;
    while (i < bytes.length) {
        const b = bytes[i];
        // See https://en.wikipedia.org/wiki/Escape_sequences_in_C#Escape_sequences
        if (b === 0x07) {
            result += '\\a';
        }
        else if (b === 0x08) {
            result += '\\b';
        }
        else if (b === 0x09) {
            result += '\\t';
        }
        else if (b === 0x0a) {
            result += '\\n';
        }
        else if (b === 0x0b) {
            result += '\\v';
        }
        else if (b === 0x0c) {
            result += '\\f';
        }
        else if (b === 0x0d) {
            result += '\\r';
        }
        else if (b === 0x22) {
            result += '\\"';
        }
        else if (b === 0x5c) {
            result += '\\\\';
        }
        else if (b >= 0x20 && b <= 0x7e) {
            // Just a printable ASCII character that is neither a double quote nor a
            // backslash; no need to escape it.
            result += String.fromCharCode(b);
        }
        else {
            // Either part of a non-ASCII character or a control character without a
            // special escape sequence; needs escaping as a 3-digit octal escape
            result += '\\' + b.toString(8).padStart(3, '0');
        }
        i++;
    }
    result += '"';
    return result;
}
const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 *
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an
 *   array of them (as returned by `parsePatch`).
 * @param headerOptions behaves the same as the `headerOptions` option of `createTwoFilesPatch`.
 *   Ignored for patches where `isGit` is `true`.
 *
 * When a patch has `isGit: true`, `formatPatch` output is changed to more closely match Git's
 * output: it emits a `diff --git` header, emits Git extended headers as appropriate based on
 * properties like `isRename`, `isCreate`, `newMode`, etc, and will omit `---`/`+++` file
 * headers for patches with no hunks (e.g. renames without content changes).
 */
function formatPatch(patch, headerOptions) {
    var _a, _b, _c, _d, _e, _f;
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every(p => p.isGit)) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    // Git patches have a fixed header format (diff --git, extended headers,
    // and ---/+++ when hunks are present), so headerOptions is ignored.
    if (patch.isGit) {
        headerOptions = INCLUDE_HEADERS;
        // Emit Git-style diff --git header and extended headers.
        // Git never puts /dev/null in the "diff --git" line; for file
        // creations/deletions it uses the real filename on both sides.
        if (!patch.oldFileName) {
            throw new Error('oldFileName must be specified for Git patches');
        }
        if (!patch.newFileName) {
            throw new Error('newFileName must be specified for Git patches');
        }
        let gitOldName = patch.oldFileName;
        let gitNewName = patch.newFileName;
        if (patch.isCreate && gitOldName === '/dev/null') {
            gitOldName = gitNewName.replace(/^b\//, 'a/');
        }
        else if (patch.isDelete && gitNewName === '/dev/null') {
            gitNewName = gitOldName.replace(/^a\//, 'b/');
        }
        ret.push('diff --git ' + quoteFileNameIfNeeded(gitOldName) + ' ' + quoteFileNameIfNeeded(gitNewName));
        if (patch.isDelete) {
            ret.push('deleted file mode ' + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : '100644'));
        }
        if (patch.isCreate) {
            ret.push('new file mode ' + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : '100644'));
        }
        if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
            ret.push('old mode ' + patch.oldMode);
            ret.push('new mode ' + patch.newMode);
        }
        if (patch.isRename) {
            ret.push('rename from ' + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : '').replace(/^a\//, '')));
            ret.push('rename to ' + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : '').replace(/^b\//, '')));
        }
        if (patch.isCopy) {
            ret.push('copy from ' + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : '').replace(/^a\//, '')));
            ret.push('copy to ' + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : '').replace(/^b\//, '')));
        }
    }
    else {
        if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
            ret.push('Index: ' + patch.oldFileName);
        }
        if (headerOptions.includeUnderline) {
            ret.push('===================================================================');
        }
    }
    // Emit --- / +++ file headers. For Git patches with no hunks (e.g.
    // pure renames, mode-only changes), Git omits these, so we do too.
    const hasHunks = patch.hunks.length > 0;
    if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined
        && (!patch.isGit || hasHunks)) {
        ret.push('--- ' + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? '\t' + patch.oldHeader : ''));
        ret.push('+++ ' + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? '\t' + patch.newHeader : ''));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
        const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
        ret.push('@@ -' + oldStart + ',' + hunk.oldLines
            + ' +' + newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}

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
    const hunks = structuredPatch('', '', before, after, '', '', options)?.hunks ?? [wholeHunk(before, after)];
    if (hunks.length === 0)
        return '';
    return formatPatch({ oldFileName, newFileName, oldHeader: undefined, newHeader: undefined, hunks, isGit: true });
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
    const choice = new fix_choice/* Choice */.G();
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