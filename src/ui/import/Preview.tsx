import type { TableInspection } from '../../study/sources/inspection';
import { useWords } from '../state/language';

/** The first rows as the file has them, under the role that each column was given. */
export function Preview({ table: { headers, roles, preview } }: { table: TableInspection }) {
  const { t } = useWords();
  return (
    <div className="data-table preview" role="region" aria-label={t('import.preview')} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headers.map((header, column) => (
              <th key={header} scope="col" className="text">
                {roles[column] && <span className="badge">{t(`role.${roles[column]}`)}</span>}
                <span>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {preview.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column} className="text">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
