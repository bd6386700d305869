import type { TestId } from './assessment';

const tex = String.raw;

/** LaTeX, for n cells, k effective parameters and G segments. */
export const testFormulas: Record<TestId | 'hold-out' | 'log-rank' | 'cox' | 'poisson', string> = {
  'chi-square': tex`\sum \frac{(D - E\mu)^2}{E\mu} \sim \chi^2_{n - k}`,
  deviance: tex`2\sum \left[D \ln\frac{D}{E\mu} - (D - E\mu)\right] \sim \chi^2_{n - k}`,
  'total-deaths': tex`\sum D \sim \mathcal{P}\left(\sum E\mu\right)`,
  band: tex`\underline{q}_x \le q_x \le \overline{q}_x \quad \forall x`,
  'cumulative-deviations': tex`z = \frac{\sum (D - E\mu)}{\sqrt{\sum E\mu}} \sim \mathcal{N}(0, 1)`,
  signs: tex`n_+ = \#\{D > E\mu\} \sim \mathcal{B}(n, \tfrac12)`,
  runs: tex`p = P(R \le R_{\mathrm{obs}} \mid n_+, n_-),\quad \mathbb{E}R = 1 + \frac{2 n_+ n_-}{n}`,
  wilcoxon: tex`W_+ = \sum_{D/E > \mu} \operatorname{rank} \left|\frac{D}{E} - \mu\right|`,
  'box-pierce': tex`n \sum_{j=1}^{h} \hat\rho_j^2 \sim \chi^2_h`,
  'ljung-box': tex`n(n + 2) \sum_{j=1}^{h} \frac{\hat\rho_j^2}{n - j} \sim \chi^2_h`,
  'shapiro-wilk': tex`W = \frac{\left(\sum a_i r_{(i)}\right)^2}{\sum (r_i - \bar r)^2}`,
  rises: tex`q_{x+1} \ge q_x \quad \forall x \ge 30`,
  bounds: tex`0 < q_x < 1 \quad \forall x`,
  'hold-out': tex`2\sum_{t, x} \left[D_{xt} \ln\frac{D_{xt}}{E_{xt}\mu_x^{(-t)}} - D_{xt} + E_{xt}\mu_x^{(-t)}\right]`,
  'log-rank': tex`U^\top V^{-1} U \sim \chi^2_{G - 1},\quad U_g = \sum_t \left(d_{gt} - d_t \frac{n_{gt}}{n_t}\right)`,
  cox: tex`\mu_g(x) = \mu_0(x)\, e^{\beta_g},\quad 2\left[\ell(\hat\beta) - \ell(0)\right] \sim \chi^2_{G - 1}`,
  poisson: tex`D_{xg} \sim \mathcal{P}(E_{xg}\, \mu_x e^{\beta_g}),\quad 2\left[\ell(\hat\beta) - \ell(0)\right] \sim \chi^2_{G - 1}`,
};
