// Each layer may import only the layers before it; ui and cli do not import each other.
const layers = ['engine', 'formats', 'study', 'workers', 'figures', 'report', 'ui', 'cli'];
const tests = '\\.test\\.tsx?$|/testing/';

const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from, pathNot: tests }, to });

export default {
  forbidden: [
    forbid('no-cycles', '^src', { circular: true }),
    ...layers.slice(0, -1).map((layer, index) =>
      forbid(`${layer}-imports-downwards`, `^src/${layer}/`, {
        path: `^src/(${layers.slice(index + 1).join('|')})/`,
      }),
    ),
    forbid('cli-has-no-screens', '^src/cli/', { path: '^src/ui/' }),
    forbid('results-have-no-wording', '^src/(engine|formats|study)/', { path: '^src/i18n/' }),
    forbid('wording-stands-alone', '^src/i18n/', { path: '^src/(?!i18n|engine)' }),
    forbid('no-test-code-in-the-product', '^src', { path: `^src/.*(${tests})` }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, includeOnly: '^src', tsPreCompilationDeps: true },
};
