import { useState, type ReactNode } from 'react';
import { covers } from '../../engine/finishing/margin';
import { isMortalityByAge, methodId, stepMethods, type ChosenStep } from '../../engine/finishing/steps';
import type { Settings } from '../../engine/settings';
import { marginText } from '../../figures/finishing/describe';
import type { FinalTableView } from '../../study/finishing/views';
import { Choice, Select } from '../controls/choices';
import { TextField } from '../controls/fields';
import { Explanation } from '../controls/Formula';
import { Facts } from '../controls/panel';
import { SettingsForm } from '../controls/SettingsForm';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import { changeSetting, chooseMethod } from './edits';
import { SourceOfTable } from './SourceOfTable';
import { TrendSource } from './TrendSource';
import './finishing.css';

interface StepProps {
  step: ChosenStep;
  found?: Settings;
  open?: boolean;
  /** Shown before the method's settings. */
  lead?(method: string): ReactNode;
  children?: ReactNode;
}

/** One step, folded to its name and method. One is open at a time. */
function StepSettings({ step, found, open, lead, children }: StepProps) {
  const { t } = useWords();
  const choice = useStudy((study) => study.finishing[step]);
  const id = useStudy((study) => methodId(step, choice.method, study.experience));
  const methods = stepMethods[step];
  const method = methods.find((one) => one.id === id);
  const owner = `${step}.${method?.id ?? 'none'}`;
  const options = ['none', ...methods.map((one) => one.id)].map((value) => ({
    value,
    label: t(`${step}.${value}`),
  }));
  return (
    <details className="fold finishing-step" name="finishing-step" open={open}>
      <summary>
        {t(`finishing.step.${step}`)} <span className="muted">{t(owner)}</span>
      </summary>
      <div className="stack">
        <Select
          bare
          label={t(`finishing.step.${step}`)}
          options={options}
          value={id}
          onChange={(next) => chooseMethod(step, next)}
        />
        {method?.formula ? (
          <Explanation owner={owner} formula={method.formula} />
        ) : (
          <p className="muted">{t(`${owner}.summary`)}</p>
        )}
        {lead?.(id)}
        {method && (
          <SettingsForm
            owner={owner}
            declared={method.settings}
            values={choice.settings}
            found={found}
            onChange={(key, value) => changeSetting(step, key, value)}
          />
        )}
        {children}
      </div>
    </details>
  );
}

function Reason({ step }: { step: 'closure' | 'margin' }) {
  const { t } = useWords();
  const reason = useStudy((study) => study.finishing[step].reason);
  return (
    <TextField
      label={t(`finishing.reason.${step}`)}
      placeholder={t('common.reason-hint')}
      lines={2}
      value={reason}
      onChange={(text) => edit((study) => (study.finishing[step].reason = text), `${step}.reason`)}
    />
  );
}

function CoverChoice({ mortality }: { mortality: boolean }) {
  const { t } = useWords();
  const cover = useStudy((study) => study.finishing.cover);
  const kind = mortality ? 'cover' : 'direction';
  return (
    <Choice
      label={t(`finishing.${kind}`)}
      options={covers.map((value) => ({ value, label: t(`finishing.${kind}.${value}`) }))}
      value={cover}
      onChange={(value) => edit((study) => (study.finishing.cover = value))}
    />
  );
}

function Result({ view }: { view: FinalTableView }) {
  const words = useWords();
  const { t } = words;
  const { margin, shift, rows } = view;
  const lives = rows.filter(({ age, e }) => e !== null && [rows[0].age, 65].includes(age));
  return (
    <Facts
      facts={[
        [t(`finishing.fitted.${view.scale}`), view.fitted.join('–')],
        view.date !== null && [t('finishing.date'), words.plain(Number(view.date.toFixed(1)))],
        shift !== null && [t('finishing.shift'), words.number(shift, 0)],
        margin && [t('finishing.step.margin'), marginText(words, margin)],
        margin && margin.bindingAge !== null && [t('finishing.binding-age'), margin.bindingAge],
        ...lives.map(({ age, e }): [string, string] => [
          t('finishing.expectancy-at', { age }),
          words.number(e, 2),
        ]),
      ]}
    />
  );
}

export function FinishingPanel({ view, tab }: { view?: FinalTableView; tab: string }) {
  const experience = useStudy((study) => study.experience);
  const mortality = isMortalityByAge(experience);
  // The margin is the one step that has no default. The closure opens with its tab, and stays open.
  const [opened, setOpened] = useState<ChosenStep>(mortality ? 'margin' : 'extension');
  if (tab === 'closures' && opened !== 'closure') setOpened('closure');
  return (
    <>
      <SourceOfTable view={view} />
      {view && <Result view={view} />}
      <div>
        <StepSettings step="extension" open={opened === 'extension'} found={view?.found} />
        {experience.scale === 'age' && (
          <StepSettings step="trend" found={view?.found} lead={(method) => <TrendSource method={method} />} />
        )}
        {experience.scale === 'age' && (
          <StepSettings step="closure" open={opened === 'closure'} found={view?.found}>
            <Reason step="closure" />
          </StepSettings>
        )}
        <StepSettings
          step="margin"
          open={opened === 'margin'}
          found={view?.found}
          lead={() => <CoverChoice mortality={mortality} />}
        >
          <Reason step="margin" />
        </StepSettings>
      </div>
    </>
  );
}
