"use strict";
exports.id = 301;
exports.ids = [301];
exports.modules = {

/***/ 48301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseCson: () => (/* binding */ parseCson)
/* harmony export */ });
/* harmony import */ var cson_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94612);
/* harmony import */ var cson_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cson_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20135);
/* harmony import */ var _key_search_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3528);



function parseCson(file, text) {
    // The editor's own config opens with this key, which people type without the quotes that CoffeeScript needs.
    const quoted = text.replace(/^((?:[ \t]*(?:#.*)?\r?\n)*)\*(?=[ \t]*:)/, '$1"*"');
    try {
        // CoffeeScript has no syntax tree for a file with nothing in it.
        return (0,_key_search_js__WEBPACK_IMPORTED_MODULE_2__/* .searchedDocument */ .v)(file, text, /^[ \t]*[^#\s]/m.test(text) ? cson_parser__WEBPACK_IMPORTED_MODULE_0___default().parse(quoted) : undefined);
    }
    catch (error) {
        const cause = (0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error);
        const { location } = error;
        const line = location ? location.first_line + 1 : Number(/on line (\d+)/.exec(cause)?.[1] ?? 1);
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`invalid CSON: ${cause.replace(/^Syntax error on line \d+, column \d+: /, '')}`, { file, line });
    }
}


/***/ })

};
;