import { notice } from '../../engine/notice';
import type { FigureTable } from '../../figures/figure-table';
import { writeCells, writeCsv } from '../../formats/write-csv';
import { currentWords } from '../state/language';
import { tell } from '../state/messages';
import { download } from './download';
import type { MenuAction } from './MenuButton';

/** Copying and downloading a table, with every digit, in the user's number format. */
export function tableActions(title: string, contents: () => FigureTable): MenuAction[] {
  const { t, language } = currentWords();
  function rows() {
    const table = contents();
    return [table.headers, ...table.rows];
  }
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(writeCells(rows(), language, '\t'));
      tell(notice('copied'));
    } catch {
      tell(notice('copy-refused'), 'failure');
    }
  }
  return [
    { label: t('table.copy'), run: copy },
    {
      label: t('table.download'),
      run: () => download(`${title}.csv`, writeCsv(rows(), language), 'text/csv'),
    },
  ];
}
