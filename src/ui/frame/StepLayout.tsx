import type { ComponentType, ReactNode } from 'react';
import type { OnDemand } from '../controls/on-demand';
import type { Study } from '../../study/document';
import { useWords } from '../state/language';
import { addressOf, useView } from '../state/view';

/** A step of the workbench. Its name is the wording `step.<id>`. */
export interface Step {
  id: string;
  group: 'table' | 'further';
  Screen: OnDemand<object>;
  /** One short line under the name. It runs after every edit, so it asks only quick or cached queries. */
  Status: ComponentType;
  /** For a step that is listed only in some studies. */
  concerns?(study: Study): boolean;
}

/** The tab in the address, or the first. */
export function useTab<Tab extends string>(tabs: readonly Tab[]): Tab {
  const asked = useView((view) => view.tab);
  return tabs.find((tab) => tab === asked) ?? tabs[0];
}

interface StepLayoutProps {
  /** Cards, from the top down; `<div className="columns">` sets some side by side. */
  children: ReactNode;
  /** The settings on the right. */
  panel?: ReactNode;
  /** Each is named by the wording `step.<step>.<tab>`. See `useTab`. */
  tabs?: readonly string[];
}

export function StepLayout({ children, panel, tabs = [] }: StepLayoutProps) {
  const { t } = useWords();
  const step = useView((view) => view.step);
  const current = useTab(tabs);
  return (
    <>
      <main className="centre" tabIndex={0}>
        <h1 className="unseen">{t(`step.${step}`)}</h1>
        {tabs.length > 1 && (
          <nav className="tabs" aria-label={t(`step.${step}`)}>
            {tabs.map((tab) => (
              <a key={tab} href={addressOf(step, tab)} aria-current={tab === current ? 'page' : undefined}>
                {t(`step.${step}.${tab}`)}
              </a>
            ))}
          </nav>
        )}
        {children}
      </main>
      {panel && (
        <aside className="panel" aria-label={t('common.settings')} tabIndex={0}>
          {panel}
        </aside>
      )}
    </>
  );
}
