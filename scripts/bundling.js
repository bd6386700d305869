// Vite would turn each top-level `const` into a `var`, which V8 must then load and check again at every use:
// the loops over records take half as long again.
export const keepingConstants = { output: { topLevelVar: false } };
