"use strict";
exports.id = 615;
exports.ids = [615];
exports.modules = {

/***/ 62615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readDocument: () => (/* binding */ readDocument)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20135);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88076);
/* harmony import */ var _key_search_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3528);




// The parsers are loaded on demand: together they take longer to start than Node itself.
async function parse(file, text, reading) {
    switch ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(file).toLowerCase()) {
        case '.json':
            return (await Promise.all(/* import() */[__webpack_require__.e(547), __webpack_require__.e(680)]).then(__webpack_require__.bind(__webpack_require__, 71680))).parseJson(file, text);
        case '.cson':
            return (await Promise.all(/* import() */[__webpack_require__.e(612), __webpack_require__.e(301)]).then(__webpack_require__.bind(__webpack_require__, 48301))).parseCson(file, text);
        case '.yaml':
        case '.yml':
            return (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(789)]).then(__webpack_require__.bind(__webpack_require__, 33789))).parseYaml(file, text);
        default:
            return (0,_key_search_js__WEBPACK_IMPORTED_MODULE_3__/* .searchedDocument */ .v)(file, text, await (await __webpack_require__.e(/* import() */ 544).then(__webpack_require__.bind(__webpack_require__, 30544))).loadScript(file, text, reading));
    }
}
/** The top-level object of a JSON, CSON, YAML or JavaScript file. */
async function readDocument(file, text, reading) {
    try {
        const top = _field_js__WEBPACK_IMPORTED_MODULE_2__/* .Field */ .D.topOf(await parse(file, text, reading));
        top.object();
        return top;
    }
    catch (error) {
        // Nesting deep enough overflows a parser's stack.
        throw error instanceof _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC ? error : new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`cannot be parsed: ${(0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)}`, { file, line: 1 });
    }
}


/***/ }),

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

/***/ 3528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ searchedDocument)
/* harmony export */ });
/* harmony import */ var _text_regexp_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84846);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11974);


/**
 * A document whose parser keeps no positions. A value's line is found by looking for each key of its path in turn,
 * which is right unless the file builds its keys or mentions them first in a comment.
 */
function searchedDocument(file, text, value) {
    const lineOf = (path) => {
        let offset = 0;
        let skip = 0;
        for (const step of path) {
            if (typeof step === 'number') {
                skip = step;
                continue;
            }
            const key = new RegExp(String.raw `(?<![\w$])${(0,_text_regexp_js__WEBPACK_IMPORTED_MODULE_1__/* .literally */ .Dk)(step)}['"]?\s*[:(=]`, 'g');
            const found = [...text.slice(offset).matchAll(key)];
            offset += (found[skip] ?? found.at(-1))?.index ?? 0;
            skip = 0;
        }
        return (0,_file_js__WEBPACK_IMPORTED_MODULE_0__/* .lineAt */ .m)(text, offset);
    };
    return { file, value, lineOf };
}


/***/ })

};
;