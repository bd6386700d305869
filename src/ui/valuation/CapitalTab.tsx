import type { Setting } from '../../engine/settings';
import type { Capital } from '../../engine/valuation/solvency/capital';
import {
  balanceSheetSettings,
  correlationSettings,
  riskMarginSettings,
  shockSettings,
  solvencyFormula,
} from '../../engine/valuation/solvency/settings';
import { capitalRunOffFigure, chargesFigure } from '../../figures/valuation/capital';
import { requirementLines, shockLines, type Line } from '../../figures/valuation/capital-lines';
import { money } from '../../figures/valuation/names';
import { ChartCard } from '../charts/ChartCard';
import { Explanation } from '../controls/Formula';
import { Notices } from '../controls/Notices';
import { Fold, PanelTitle, Section, Tiles } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { Form, moneyColumn, useBestEstimateName, Valued } from './shared';

function Lines({ title, name, amount, rows }: { title: string; name: string; amount: string; rows: Line[] }) {
  return (
    <TableCard<Line>
      title={title}
      rows={rows}
      columns={[
        { header: name, value: (row) => row.name, text: true },
        moneyColumn(amount, (row) => row.amount),
      ]}
    />
  );
}

function Results({ capital }: { capital: Capital }) {
  const words = useWords();
  const { t } = words;
  return (
    <>
      <Tiles
        facts={[
          [t('capital.life'), money(words, capital.life)],
          [t('capital.risk-margin'), money(words, capital.riskMargin)],
          [t('capital.scr'), money(words, capital.scr)],
          [t('capital.scrCoverage'), words.percent(capital.scrCoverage, 0)],
          [t('capital.mcrCoverage'), words.percent(capital.mcrCoverage, 0)],
        ]}
      />
      <Notices notices={capital.warnings} />
      <div className="columns">
        <ChartCard title={t('capital.charges')} figure={chargesFigure(words, capital)} height={230} />
        <ChartCard title={t('capital.run-off')} figure={capitalRunOffFigure(words, capital)} height={230} />
      </div>
      <div className="columns">
        <Lines
          title={t('capital.shocks')}
          name={t('capital.shock')}
          amount={t('capital.loss')}
          rows={shockLines(words, capital)}
        />
        <Lines
          title={t('capital.requirements')}
          name={t('capital.item')}
          amount={t('capital.amount')}
          rows={requirementLines(words, capital)}
        />
      </div>
    </>
  );
}

export function CapitalTab() {
  return <Valued query={useQuery('capital')}>{(capital) => <Results capital={capital} />}</Valued>;
}

const unfolded = (settings: readonly Setting[]) => settings.map((setting) => ({ ...setting, rare: false }));

export function CapitalPanel() {
  const { t } = useWords();
  return (
    <>
      <PanelTitle>{t('solvency.title')}</PanelTitle>
      <Explanation owner="solvency" formula={solvencyFormula} />
      <p className="muted small">{t('valuation.net-under', { table: useBestEstimateName() })}</p>
      <Section title={t('solvency.typed-in')}>
        <Form group="solvency" owner="solvency" declared={balanceSheetSettings} />
      </Section>
      <Section title={t('capital.risk-margin')}>
        <Form group="solvency" owner="solvency" declared={riskMarginSettings} />
      </Section>
      <Fold title={t('solvency.calibration')}>
        <p className="muted small">{t('solvency.calibration-text')}</p>
        <Form
          group="solvency"
          owner="solvency"
          declared={unfolded([...shockSettings, ...correlationSettings])}
        />
      </Fold>
    </>
  );
}
