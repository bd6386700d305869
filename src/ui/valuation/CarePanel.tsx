import { valueOf } from '../../engine/notice';
import { describeLaw, lawRows } from '../../figures/care/laws';
import { writeCsv } from '../../formats/write-csv';
import { lawChoice, ownLaw, studiedLaw, usualLaw, withImported } from '../../study/valuation/care-choices';
import {
  kindOfSlot,
  largestIntensity,
  type LawChoice,
  type LawSlot,
} from '../../study/valuation/care-section';
import { Button } from '../controls/Button';
import { Select } from '../controls/choices';
import { download } from '../controls/download';
import { NumberField } from '../controls/fields';
import { FileButton } from '../controls/FileButton';
import { Notices } from '../controls/Notices';
import { Fold, PanelTitle, Section } from '../controls/panel';
import { perform } from '../state/activity';
import { currentWords, useWords } from '../state/language';
import { useQuery } from '../state/query';
import { currentStudy, edit, useStudy } from '../state/study';
import { ask } from '../state/workspace';

const choose = (slot: LawSlot, choice: LawChoice | null) =>
  edit(({ valuation }) => void (valuation.care[slot] = choice));

const working = (work: Parameters<typeof perform>[1]) =>
  void perform(currentWords().t('common.working'), work);

function importLaw(slot: LawSlot, file: File): void {
  working(async (watch) => {
    const read = valueOf(
      await ask('readCareLaw', { blob: file, name: file.name, kind: kindOfSlot(slot) }, watch),
    );
    choose(slot, withImported(currentStudy().valuation.care[slot], read));
  });
}

function keepLaw(slot: LawSlot): void {
  working(async (watch) => {
    const law = valueOf(await ask('careLaw', slot, watch));
    if (law) choose(slot, { kind: 'kept', law });
  });
}

function exportLaw(slot: LawSlot): void {
  working(async (watch) => {
    const [words, kind] = [currentWords(), kindOfSlot(slot)];
    const law = valueOf(await ask('careLaw', slot, watch));
    if (law)
      download(
        `${words.t(`care.${kind}`)}.csv`,
        writeCsv(lawRows(words, kind, law), words.language),
        'text/csv',
      );
  });
}

const keyOf = (choice: LawChoice | null) =>
  choice?.kind === 'experience' ? JSON.stringify(choice.segment) : (choice?.kind ?? '');

function LawPicker({ slot }: { slot: LawSlot }) {
  const words = useWords();
  const { t } = words;
  const study = useStudy((whole) => whole);
  const [kind, value, usual, used] = [
    kindOfSlot(slot),
    study.valuation.care[slot],
    usualLaw(study, slot),
    lawChoice(study, slot),
  ];
  const isStudied = studiedLaw(study) === kind;
  const segments = useQuery('segmentLevels', undefined, { enabled: isStudied }).value ?? [];
  const own = isStudied
    ? [ownLaw, ...segments.map((segment): LawChoice => ({ kind: 'experience', segment }))]
    : [];
  const constant: LawChoice = { kind: 'constant', intensity: kind === 'incidence' ? 0.01 : 0.25 };
  const offered = new Map(
    [...own, constant, ...(value ? [value] : [])].map((choice) => [keyOf(choice), choice]),
  );
  const nameOf = (choice: LawChoice) =>
    choice.kind === 'constant' ? t('care.source.constant') : describeLaw(words, choice);
  const unchosen = usual ? t('valuation.by-default', { name: nameOf(usual) }) : t(`care.unchosen.${slot}`);
  return (
    <div className="stack" role="group" aria-label={t(`care.slot.${slot}`)}>
      <Select
        label={t(`care.slot.${slot}`)}
        options={[
          { value: '', label: unchosen },
          ...[...offered].map(([key, choice]) => ({ value: key, label: nameOf(choice) })),
        ]}
        value={keyOf(value)}
        onChange={(key) => choose(slot, offered.get(key) ?? null)}
      />
      {value?.kind === 'constant' && (
        <NumberField
          label={t('care.intensity')}
          min={0}
          max={largestIntensity}
          value={value.intensity}
          onChange={(intensity) => choose(slot, { kind: 'constant', intensity })}
        />
      )}
      {value?.kind === 'imported' && <Notices tone="note" notices={value.assumptions} />}
      <div className="row">
        <FileButton look="link" onFiles={([file]) => importLaw(slot, file)}>
          {t('care.import')}
        </FileButton>
        {used && used.kind !== 'constant' && (
          <Button look="link" onClick={() => exportLaw(slot)}>
            {t('care.export')}
          </Button>
        )}
        {used?.kind === 'experience' && (
          <Button look="link" onClick={() => keepLaw(slot)}>
            {t('care.keep')}
          </Button>
        )}
      </div>
    </div>
  );
}

export function CarePanel() {
  const { t } = useWords();
  return (
    <>
      <PanelTitle>{t('care.laws')}</PanelTitle>
      <p className="muted small">{t('care.laws-text')}</p>
      <Section title={t('care.total-dependency')}>
        <LawPicker slot="incidence" />
        <LawPicker slot="continuance" />
      </Section>
      <Fold title={t('care.partial-dependency')}>
        <p className="muted small">{t('care.partial-text')}</p>
        <LawPicker slot="partial-incidence" />
        <LawPicker slot="partial-continuance" />
      </Fold>
    </>
  );
}
