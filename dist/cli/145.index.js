"use strict";
exports.id = 145;
exports.ids = [145];
exports.modules = {

/***/ 2145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addCommand: () => (/* binding */ addCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_upbuild_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45389);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20135);
/* harmony import */ var _repo_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25092);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74261);






/** Appends a command to `./.upbuild`, in the encoding and with the line ends that the file has. */
function addCommand(words) {
    if (words.length === 0)
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_3__/* .Fault */ .vC('--ub-add needs a command to add', undefined, _fault_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .dc.nothingToAdd);
    const lost = words.find((word) => word.trim() === '' || word.startsWith('#') || /[\r\n]/.test(word));
    if (lost !== undefined) {
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_3__/* .Fault */ .vC(`--ub-add: a .upbuild cannot hold ${JSON.stringify(lost)}, as it would not be read as one argument`);
    }
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)('.upbuild');
    try {
        const bytes = (0,_repo_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file) : Buffer.alloc(0);
        const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeFile */ .JG)(bytes);
        const added = [
            ...(text === '' || text.endsWith('\n') ? [] : ['']),
            ...((0,_config_upbuild_js__WEBPACK_IMPORTED_MODULE_2__/* .endsInCommand */ .p)(text) ? ['&&'] : []),
            ...words,
            '',
        ];
        const order = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .utf16Order */ .tH)(bytes);
        const encoded = Buffer.from(added.join(bytes.includes('\r') ? '\r\n' : '\n'), order ? 'utf16le' : 'utf8');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(file, order === 'utf-16be' ? encoded.swap16() : encoded);
    }
    catch (error) {
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_3__/* .Fault */ .vC(`--ub-add: cannot write .upbuild: ${(0,_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)}`);
    }
}


/***/ })

};
;