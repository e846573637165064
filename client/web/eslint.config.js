import js from "@eslint/js";

const MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe"];

export default [
    js.configs.recommended,
    {
        rules: {
            "no-undef": "off", // tsc knows the browser's names
            eqeqeq: "error",
            "no-eval": "error",
            "no-var": "error",
            "prefer-const": "error",
            "max-lines-per-function": ["error", 50],
            "no-restricted-properties": [
                "error",
                ...MARKUP.map((property) => ({ property, message: "Players' text stays text." })),
            ],
        },
    },
];
