import { valueOf } from '../../engine/notice';
import { lawsIn, settingsOfLaws, type LawKind } from '../../engine/valuation/laws';
import { levelName } from '../../figures/names';
import { lawsCsv } from '../../formats/premiums/laws';
import { lawsOfProduct, lawsTaken, offersLaw } from '../../study/valuation/law-choices';
import { Button } from '../controls/Button';
import { Checkbox, Select } from '../controls/choices';
import { download } from '../controls/download';
import { FileButton } from '../controls/FileButton';
import { Section } from '../controls/panel';
import { perform, type Watch } from '../state/activity';
import { useWords } from '../state/language';
import { tell } from '../state/messages';
import { useQuery } from '../state/query';
import { currentStudy, useStudy } from '../state/study';
import { ask } from '../state/workspace';
import { change } from './actions';

async function importLaws(file: File, watch: Watch): Promise<void> {
  const kinds = lawsOfProduct(currentStudy());
  const { laws, assumptions } = valueOf(await ask('readLaws', { file, name: file.name, kinds }, watch));
  const { settings, ownLaws } = currentStudy().valuation;
  change({
    settings: { ...settings, ...settingsOfLaws(laws) },
    ownLaws: ownLaws.filter((kind) => !laws[kind]),
  });
  if (assumptions.length > 0) tell(assumptions[assumptions.length - 1]);
}

/** Where the laws by duration come from: the study, a file, or the fields further down. */
export function LawFields() {
  const words = useWords();
  const { t } = words;
  const study = useStudy((whole) => whole);
  const { ownLaws, lapseSegment, settings } = study.valuation;
  const taken = lawsTaken(study);
  const levels = useQuery('segmentLevels', undefined, { enabled: taken.includes('lapse') }).value ?? [];
  const laws = lawsIn(useQuery('productSettings').value ?? {});
  const take = (kind: LawKind, on: boolean) =>
    change({ ownLaws: [...ownLaws.filter((other) => other !== kind), ...(on ? [kind] : [])] });
  return (
    <Section title={t('law.title')}>
      {lawsOfProduct(study).map((kind) => (
        <div key={kind} hidden={!offersLaw(study, kind) && !laws[kind] && !taken.includes(kind)}>
          {(offersLaw(study, kind) || taken.includes(kind)) && (
            <Checkbox
              label={t(`law.${kind}.own`)}
              value={taken.includes(kind)}
              onChange={(on) => take(kind, on)}
            />
          )}
          {!taken.includes(kind) && laws[kind] && (
            <p className="muted small">
              {t('law.typed', { law: `law.${kind}`, years: laws[kind].length })}{' '}
              <Button look="link" onClick={() => change({ settings: { ...settings, [`${kind}-law`]: [] } })}>
                {t('common.remove')}
              </Button>
            </p>
          )}
        </div>
      ))}
      {taken.includes('lapse') && (levels.length > 0 || lapseSegment !== null) && (
        <Select
          label={t('law.lapse.segment')}
          options={[
            { value: null, label: t('frame.all-lives') },
            ...levels.map((value) => ({ value, label: levelName(words, study.experience.split, value) })),
          ]}
          value={lapseSegment}
          onChange={(value) => change({ lapseSegment: value })}
        />
      )}
      <div className="row">
        <FileButton
          look="link"
          onFiles={([file]) => void perform(t('common.working'), (watch) => importLaws(file, watch))}
        >
          {t('law.import')}
        </FileButton>
        {Object.keys(laws).length > 0 && (
          <Button
            look="link"
            onClick={() => download(`${t('law.title')}.csv`, lawsCsv(laws, words.language), 'text/csv')}
          >
            {t('law.export')}
          </Button>
        )}
      </div>
    </Section>
  );
}
