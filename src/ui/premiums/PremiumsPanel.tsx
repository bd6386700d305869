import { trendCurves, trendFormulas, trendSettings } from '../../engine/graduation/trend-curves';
import { settingsFor } from '../../engine/premiums/law';
import { resolveSettings } from '../../engine/settings';
import { levelName } from '../../figures/names';
import { curveFacts } from '../../figures/premiums';
import { sourceOf } from '../../study/sources/entry';
import type { Premiums } from '../../study/premiums/stages';
import type { ButtonLook } from '../controls/Button';
import { Select } from '../controls/choices';
import { FileButton } from '../controls/FileButton';
import { Explanation } from '../controls/Formula';
import { Notices } from '../controls/Notices';
import { Facts, Fold, PanelTitle, Section } from '../controls/panel';
import { SettingsForm } from '../controls/SettingsForm';
import { perform } from '../state/activity';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import { holdFile } from '../state/workspace';

export function HistoryButton({ look }: { look: ButtonLook }) {
  const { t } = useWords();
  async function take(blob: File) {
    const file = await sourceOf(blob, blob.name);
    holdFile(file.hash, blob);
    edit(({ premiums }) => {
      // A study opened without its records only lacked this file.
      if (premiums.history?.file.hash !== file.hash)
        Object.assign(premiums, { history: { file, columns: {} }, product: null });
    });
  }
  return (
    <FileButton look={look} onFiles={([file]) => void perform(t('common.working'), () => take(file))}>
      {t('premiums.load')}
    </FileButton>
  );
}

function Curve({ law, fit }: Premiums['laws'][number]) {
  const words = useWords();
  const { curve, settings } = useStudy((study) => study.premiums[law]);
  const declared = trendSettings(curve);
  return (
    <>
      <PanelTitle>{words.t(`law.${law}`)}</PanelTitle>
      <Select
        label={words.t('premiums.curve')}
        options={trendCurves.map((value) => ({ value, label: words.t(`model.${value}`) }))}
        value={curve}
        onChange={(value) =>
          edit(({ premiums }) => (premiums[law] = { curve: value, settings: settingsFor(value, settings) }))
        }
      />
      <Explanation owner={`model.${curve}`} formula={trendFormulas[curve]} />
      <SettingsForm
        owner={`model.${curve}`}
        declared={declared}
        values={resolveSettings(declared, settings)}
        onChange={(key, value) =>
          edit(({ premiums }) => (premiums[law].settings[key] = value), `${law}.${key}`)
        }
      />
      {fit.ok && <Facts facts={curveFacts(words, fit.value)} />}
    </>
  );
}

export function PremiumsPanel({
  premiums,
  shown,
}: {
  premiums?: Premiums | null;
  shown?: Premiums['laws'][number];
}) {
  const words = useWords();
  const { t } = words;
  const { history, product } = useStudy((study) => study.premiums);
  const products = (premiums?.products ?? []).map((value) => ({ value, label: levelName(words, '', value) }));
  return (
    <>
      {shown && <Curve {...shown} />}
      <Section title={t('premiums.history')}>
        <p>{history?.file.name}</p>
        {products.length > 1 && (
          <Select
            label={t('valuation.product')}
            options={[{ value: null, label: t('premiums.all-products') }, ...products]}
            value={product}
            onChange={(value) => edit((study) => (study.premiums.product = value))}
          />
        )}
        <div>
          <HistoryButton look="link" />
        </div>
      </Section>
      {premiums && (
        <>
          <Fold title={t('premiums.columns')}>
            <Facts
              facts={Object.entries(premiums.mapping).map(([role, header]) => [
                t(`payment-column.${role}`),
                header,
              ])}
            />
          </Fold>
          <Notices notices={premiums.assumptions} tone="note" />
        </>
      )}
    </>
  );
}
