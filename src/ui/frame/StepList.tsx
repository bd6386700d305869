import { useShallow } from 'zustand/react/shallow';
import { useWords } from '../state/language';
import { Unhurried } from '../state/query';
import { useStudy } from '../state/study';
import { addressOf, useView } from '../state/view';
import { steps } from '../steps';

export function StepList() {
  const { t } = useWords();
  const current = useView((view) => view.step);
  const listed = useStudy(
    useShallow((study) => steps.filter((step) => step.id === current || (step.concerns?.(study) ?? true))),
  );
  return (
    <nav className="steps" aria-label={t('frame.steps')}>
      {[...new Set(steps.map((step) => step.group))].map((group) => (
        <div key={group}>
          <p className="eyebrow">{t(`frame.group.${group}`)}</p>
          {listed
            .filter((step) => step.group === group)
            .map(({ id, Status, Screen }, index) => (
              <a
                key={id}
                href={addressOf(id)}
                aria-current={id === current ? 'step' : undefined}
                onPointerEnter={Screen.preload}
              >
                <strong>
                  {group === 'table' && `${index + 1} `}
                  {t(`step.${id}`)}
                </strong>
                <span>
                  <Unhurried value>
                    <Status />
                  </Unhurried>
                </span>
              </a>
            ))}
        </div>
      ))}
    </nav>
  );
}
