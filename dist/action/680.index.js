"use strict";
exports.id = 680;
exports.ids = [680];
exports.modules = {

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


/***/ })

};
;