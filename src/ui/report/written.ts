import { useEffect, useState } from 'react';
import { today } from '../../i18n/numbers';
import type { Report } from '../../report/document';
import { dossier, type Pause } from '../../report/dossier';
import { useQuery, type Query } from '../state/query';
import { pauser } from './pause';
import { useReportWords } from './state';

const typingMilliseconds = 200;

/** The open study's dossier, kept up to date, in the form that `finish` gives it. */
export function useDossier<Form>(
  finish: (report: Report, pause: Pause) => Form | Promise<Form>,
): Query<Form> {
  const words = useReportWords();
  const query = useQuery('dossier');
  const results = query.value;
  const [done, setDone] = useState<{ from: unknown[]; form: Form }>();

  useEffect(() => {
    if (!results) return;
    let wanted = true;
    async function write(given: NonNullable<typeof results>) {
      const pause = pauser();
      const report = await dossier(words, given, today(), pause);
      const form = wanted && (await finish(report, pause));
      if (wanted && form) setDone({ from: [given, words], form });
    }
    // An error is thrown again while rendering, where the step's guard shows it.
    const start = () =>
      write(results).catch((error: unknown) =>
        setDone(() => {
          throw error;
        }),
      );
    const timer = setTimeout(start, typingMilliseconds);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [results, words, finish]);

  const behind = results !== undefined && (done?.from[0] !== results || done.from[1] !== words);
  return { ...query, value: results && done?.form, pending: query.pending || behind };
}
