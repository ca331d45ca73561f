"use strict";
exports.id = 789;
exports.ids = [789];
exports.modules = {

/***/ 33789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20135);


const MOST_ALIASES = 1000;
function parseYaml(file, text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    // A last `---` opens a document with nothing in it.
    const yaml = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text.trimEnd().endsWith('\n---') ? text.trimEnd().slice(0, -3) : text, {
        lineCounter,
        merge: true,
        prettyErrors: false,
        logLevel: 'error',
    });
    const lineAt = (offset) => lineCounter.linePos(Math.min(offset, text.trimEnd().length)).line || 1;
    const [error] = yaml.errors;
    if (error) {
        const inPlaceholder = /^\{[A-Z_]+\}$/.test(text.slice(0, error.pos[0]).split(/\s/).at(-1) ?? '');
        const cause = error.code === 'MULTIPLE_DOCS' ? 'the file has more than one document' : error.message;
        const hint = inPlaceholder ? '; quote a value that starts with a placeholder' : '';
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`invalid YAML: ${cause}${hint}`, { file, line: lineAt(error.pos[0]) });
    }
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(yaml, {
        // `1.10` and `010` are meant as they are written.
        Scalar(_, node) {
            if (typeof node.value === 'number')
                node.value = node.source;
        },
        // To YAML, an unquoted `{PROJECT_PATH}` is a map with one empty key.
        Map(_, { range }) {
            const source = range && range[1] - range[0] < 40 ? text.slice(range[0], range[1]) : '';
            return /^\{[A-Z_]+\}$/.test(source) ? Object.assign(new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Scalar */ .X5(source), { range }) : undefined;
        },
        Alias(_, node) {
            if (node.resolve(yaml))
                return;
            throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`invalid YAML: *${node.source} is not a known alias; quote a value that starts with *`, {
                file,
                line: lineAt(node.range?.[0] ?? 0),
            });
        },
    });
    const lineOf = (path) => {
        const parent = yaml.getIn(path.slice(0, -1), true);
        const key = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent) && parent.items.find((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(item.key) && item.key.value === path.at(-1))?.key;
        const node = key || yaml.getIn(path, true);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) && node.range)
            return lineAt(node.range[0]);
        return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
    };
    try {
        return { file, value: yaml.toJS({ maxAliasCount: MOST_ALIASES }), lineOf };
    }
    catch (thrown) {
        const tooMany = (0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(thrown).includes('alias count');
        const cause = tooMany ? `its aliases expand past the limit of ${MOST_ALIASES}` : (0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(thrown);
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`invalid YAML: ${cause}`, { file, line: 1 });
    }
}


/***/ })

};
;