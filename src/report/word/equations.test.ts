import { expect, test } from 'vitest';
import { estimatorFormulas } from '../../engine/experience/estimators';
import { stepMethods } from '../../engine/finishing/steps';
import { models } from '../../engine/graduation/registry';
import { testFormulas } from '../../engine/validation/formulas';
import { mathmlOf } from '../pages';
import { linearFormula } from './equations';

const tex = String.raw;
const marks = { subScript: (text) => `{${text}}`, superScript: (text) => `<${text}>` };

const written = (latex) =>
  mathmlOf(latex)
    .flatMap(linearFormula)
    .map(({ text, script }) => (script ? marks[script](text) : text))
    .join('')
    .replace(/\s|}{|></g, '');

test.each([
  [tex`\frac{a + b}{c d}`, '(a+b)/(cd)'],
  [tex`D \ln\frac{D}{E\mu}`, 'Dln(D/(Eμ))'],
  [tex`1 - \frac{d_t}{n_t}`, '1−d{t}/n{t}'],
  [tex`\tfrac12 x`, '(1/2)x'],
  [tex`\frac{1}{\frac{a}{b}}`, '1/(a/b)'],
  [tex`\sqrt{\sum E}`, '√(∑E)'],
  [tex`\begin{gathered} a = b \\ c = d \end{gathered}`, 'a=b;c=d'],
  [tex`e^{\beta_g}`, 'e<β_g>'],
  [tex`\sum_{j=1}^{h} \hat q_j^2`, '∑{j=1}<h>q\u0302{j}<2>'],
  [tex`\underline{q} \le \overline{q}`, 'q\u0332≤q\u0305'],
])('%s keeps its meaning on one line', (latex, expected) => {
  expect(written(latex)).toBe(expected);
});

test('every formula that a dossier may print keeps all its letters and digits', () => {
  const methods = [...models, ...Object.values(stepMethods).flat()].flatMap(({ formula }) => formula ?? []);
  const symbols = (text) => text.replace(/[^\p{Ll}\p{Lu}\d]/gu, '');
  for (const latex of [...methods, ...Object.values({ ...estimatorFormulas, ...testFormulas })])
    expect(symbols(written(latex))).toBe(
      symbols(
        mathmlOf(latex)
          .join('')
          .replace(/<[^>]*>|&\w+;/g, ''),
      ),
    );
});
