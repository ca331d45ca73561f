"use strict";
exports.id = 477;
exports.ids = [477];
exports.modules = {

/***/ 83477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readWorkflow: () => (/* binding */ readWorkflow)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/repo/paths.ts
var repo_paths = __webpack_require__(25092);
// EXTERNAL MODULE: ./src/secret/input-words.ts
var input_words = __webpack_require__(75544);
;// CONCATENATED MODULE: ./src/secret/pasted.ts
// ${{ secrets.KEY }}, or several with nothing between them to tell their values apart
const EXPRESSIONS = /((?:\$\{\{.*?\}\})+)/s;
const MAY_BE_SECRET = /\b(?:secrets|env|inputs|steps)\b/;
/**
 * What the runner pasted into a template to make an input, where that may be a secret. Undefined if the input was not
 * made from this template.
 */
function pastedInto(template, input) {
    const [opening = '', ...rest] = template.trim().split(EXPRESSIONS);
    const text = input.trim();
    if (!text.startsWith(opening))
        return undefined;
    const pasted = [];
    let at = opening.length;
    for (let index = 0; index < rest.length; index += 2) {
        const [expressions = '', following = ''] = rest.slice(index);
        const isLast = index + 2 === rest.length;
        const end = isLast ? text.lastIndexOf(following) : text.indexOf(following, at);
        if (end < at)
            return undefined;
        if (MAY_BE_SECRET.test(expressions))
            pasted.push(text.slice(at, end).trim());
        at = end + following.length;
    }
    return at === text.length ? pasted : undefined;
}

;// CONCATENATED MODULE: ./src/github/workflow.ts






/** What workflows often paste into an input, and anyone may know. */
const PUBLIC_VARIABLES = [
    'GITHUB_WORKSPACE',
    'GITHUB_REPOSITORY',
    'GITHUB_SHA',
    'GITHUB_REF',
    'GITHUB_HEAD_REF',
    'RUNNER_OS',
    'RUNNER_TEMP',
];
// uses: ./.github/actions/build
const USES_LOCAL = /(?<=\buses: *["']?)\.\/[^\s"']*/g;
/** The texts of a workflow, and of the repository's own workflows and actions that it uses. */
function textsFrom(workflowFile, root) {
    const texts = [];
    const paths = new Set([workflowFile]);
    for (const path of paths) {
        const file = ['', 'action.yml', 'action.yaml'].map((name) => (0,external_node_path_.join)(root, path, name)).find(repo_paths/* isFile */.fo);
        const text = file ? (0,external_node_fs_.readFileSync)(file, 'utf8') : '';
        if (text)
            texts.push(text);
        for (const used of text.match(USES_LOCAL) ?? [])
            paths.add(used);
    }
    return texts;
}
/** The values that a YAML text gives to a key, at any depth. */
function valuesOf(name, text) {
    const values = [];
    (0,dist/* visit */.YR)((0,dist/* parseDocument */.Tp)(text), {
        Pair(_, { key, value }) {
            if (String(key) === name && (0,dist/* isScalar */.jn)(value))
                values.push(String(value.value));
        },
    });
    return values;
}
/** What was pasted into an input, for each template that it may have been made from. */
function readingsOf({ name, value }, texts) {
    return texts
        .flatMap((text) => valuesOf(name, text))
        .map((template) => pastedInto(template, value))
        .filter((pasted) => pasted !== undefined);
}
/** What a step's inputs were made from. Undefined where the checkout does not show it, and only a guess is left. */
function readWorkflow(root, { workflowFile }, settings, env) {
    const texts = workflowFile ? textsFrom(workflowFile, root) : [];
    const readings = settings.filter(({ name }) => input_words/* PASTED_INPUTS */.EX.has(name)).map((input) => readingsOf(input, texts));
    // As in another repository's workflow or action. If that is handed secrets, any unknown word may be one.
    const isWrittenElsewhere = readings.some((ways) => ways.length === 0);
    if (texts.length === 0 || (isWrittenElsewhere && !texts.some((text) => /\bsecrets[.:[]/.test(text))))
        return undefined;
    return { text: [...texts, ...PUBLIC_VARIABLES.map((name) => env[name])].join('\n'), pasted: readings.flat(2) };
}


/***/ })

};
;