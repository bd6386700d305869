import { layouts, rolesByLayout, type RoleId } from '../../formats/experience/layouts';
import type { FileInspection, TableInspection } from '../../study/sources/inspection';
import type { Source } from '../../study/sources/section';
import { Checkbox, Select } from '../controls/choices';
import { Fold } from '../controls/panel';
import { useWords } from '../state/language';

interface MappingFormProps {
  source: Source;
  file: FileInspection;
  table: TableInspection;
  onChange(change: Partial<Source>): void;
}

/** Shown even without a column; the layout's other roles fold away until they have one. */
const usualRoles: RoleId[] = [
  'birth',
  'entry',
  'exit',
  'status',
  'id',
  'sex',
  'age',
  'deaths',
  'exposure',
  'year',
];

function BlockChoice({ file: { blocks }, onChange }: Pick<MappingFormProps, 'file' | 'onChange'>) {
  const { t } = useWords();
  const chosen = blocks.filter((block) => block.chosen).map(({ address }) => address);
  const others = blocks.filter(
    ({ address, usable }) => (usable || chosen.includes(address)) && address !== chosen[0],
  );
  return (
    <>
      <Select
        label={t('import.block')}
        options={blocks.map(({ address }) => ({ value: address, label: address }))}
        value={chosen[0]}
        onChange={(address) => onChange({ blocks: [address], layout: undefined, columns: undefined })}
      />
      {others.length > 0 && (
        <Fold title={t('import.other-blocks')} open={chosen.length > 1}>
          {others.map(({ address }) => (
            <Checkbox
              key={address}
              label={address}
              value={chosen.includes(address)}
              onChange={(read) =>
                onChange({
                  blocks: read ? [...chosen, address] : chosen.filter((other) => other !== address),
                })
              }
            />
          ))}
        </Fold>
      )}
    </>
  );
}

export function MappingForm({ source, file, table, onChange }: MappingFormProps) {
  const { t } = useWords();
  const { layout, mapping, unnamed } = table;
  const byRole = layout !== 'matrix' && !table.bySex;
  const options = [
    { value: null, label: '–' },
    ...table.headers.map((header) => ({ value: header, label: header })),
  ];

  function assign(role: RoleId, header: string | null): void {
    const kept = Object.entries(source.columns ?? {}).filter(
      ([, other]) => other === null || other !== header,
    );
    onChange({
      layout: byRole ? layout : undefined,
      columns: { ...Object.fromEntries(kept), [role]: header },
    });
  }
  const fieldOf = (role: RoleId) => (
    <div key={role} data-wanted={table.wanted.includes(role) || undefined}>
      <Select
        label={t(`role.${role}`)}
        options={options}
        value={mapping[role] ?? null}
        onChange={(header) => assign(role, header)}
      />
    </div>
  );
  const roles = byRole ? rolesByLayout[layout] : [];
  const isShown = (role: RoleId) =>
    mapping[role] !== undefined ||
    table.wanted.includes(role) ||
    usualRoles.includes(role) ||
    (layout === 'ages' && /^(entryAge|exitAge|time)/.test(role));
  const folded = roles.filter((role) => !isShown(role));

  return (
    <div className="roles">
      {file.blocks.length > 1 && <BlockChoice file={file} onChange={onChange} />}
      {byRole ? (
        <Select
          label={t('import.layout')}
          options={layouts.map((value) => ({ value, label: t(`import.layout.${value}`) }))}
          value={layout}
          onChange={(chosen) => onChange({ layout: chosen, columns: undefined })}
        />
      ) : (
        <p className="muted">{t(table.bySex ? 'import.by-sex' : 'import.matrix')}</p>
      )}
      {unnamed?.holds === null && (
        <Select
          label={t('import.holds')}
          options={([undefined, 'deaths', 'exposure'] as const).map((value) => ({
            value,
            label: t(value ? `import.holds.${value}` : 'import.automatic'),
          }))}
          value={source.holds}
          onChange={(holds) => onChange({ holds })}
        />
      )}
      {roles.filter(isShown).map(fieldOf)}
      {folded.length > 0 && (
        <Fold title={t('import.other-roles')}>
          <div className="roles">{folded.map(fieldOf)}</div>
        </Fold>
      )}
    </div>
  );
}
