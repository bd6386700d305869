import { readFile, stat } from 'node:fs/promises';
import { notice, refuse, Refusal, type Notice, type NoticeParameters } from '../engine/notice';
import { numberOrPercentage, parseSetting, type Setting, type Settings } from '../engine/settings';
import { parseIsoDate } from '../engine/calendar';
import type { Words } from '../i18n/words';
import type { Evaluation } from '../study/evaluation';
import { diskFile } from './disk-file';

/** Flag names, each with the placeholder of its value in the help; null for a flag that takes none. */
export type Flags = Record<string, string | null>;

export interface Output {
  /** What `--json` prints, beside the warnings. */
  json: Record<string, unknown>;
  text: string;
  warnings: Notice[];
  /** What `--save` writes. */
  evaluation?: Evaluation;
  /** Exit with status 1 after printing. */
  failed?: boolean;
}

/** Its help is the wording `command.<name>`, and `flag.<name>` for each flag. */
export interface Command {
  name: string;
  /** Such as `DATA...`; the dots allow several. */
  operand: string | null;
  flags: Flags;
  run(call: Call): Promise<Output>;
}

/** Wrong usage, which exits with status 2 where refused input exits with 1. */
export class Misuse extends Refusal {}

export function misuse(code: string, parameters?: NoticeParameters): never {
  throw new Misuse(notice(code, parameters));
}

/** A command's operands and flags, each checked as it is read. */
export class Call {
  constructor(
    readonly operands: string[],
    private readonly values: ReadonlyMap<string, string[]>,
    /** Follows the study's subject once that is known. */
    public words: Words,
  ) {}

  has(flag: string): boolean {
    return this.values.has(flag);
  }

  all(flag: string): string[] {
    return this.values.get(flag) ?? [];
  }

  text(flag: string): string | undefined {
    if (this.all(flag).length > 1) misuse('flag-repeated', { flag });
    return this.all(flag)[0];
  }

  required(flag: string): string {
    return this.text(flag) ?? misuse('flag-required', { flag });
  }

  private read<Value>(
    flag: string,
    accepted: string,
    parse: (text: string) => Value | undefined,
  ): Value | undefined {
    const value = this.text(flag);
    return value === undefined
      ? undefined
      : (parse(value) ?? misuse('flag-invalid', { flag, value, accepted }));
  }

  choice<Option extends string>(flag: string, options: readonly Option[]): Option | undefined {
    return this.read(flag, options.join(', '), (text) => options.find((option) => option === text));
  }

  number(flag: string, { min = -Infinity, max = Infinity, integer = false } = {}): number | undefined {
    const accepted = this.words.t(integer ? 'cli.whole-number' : 'cli.number');
    const bounded = Number.isFinite(min) || Number.isFinite(max);
    return this.read(flag, bounded ? `${accepted}, ${min} … ${max}` : accepted, (text) => {
      const value = numberOrPercentage(text.replace(',', '.'));
      const whole = integer ? Number.isInteger(value) : Number.isFinite(value);
      return whole && value >= min && value <= max ? value : undefined;
    });
  }

  range(flag: string): [number, number] | undefined {
    return this.read(flag, 'A-B, A ≤ B', (text) => {
      const [first, last] = (/^(\d+)[-–:](\d+)$/.exec(text) ?? []).slice(1).map(Number);
      return first <= last ? [first, last] : undefined;
    });
  }

  /** As an ISO date. */
  date(flag: string): string | undefined {
    return this.read(flag, 'YYYY-MM-DD', (text) => (parseIsoDate(text) === null ? undefined : text));
  }

  /** Every `--flag KEY=VALUE`. */
  pairs(flag: string): [key: string, value: string][] {
    return this.all(flag).map((value) => {
      const sign = value.indexOf('=');
      if (sign < 1) misuse('flag-invalid', { flag, value, accepted: 'KEY=VALUE' });
      return [value.slice(0, sign), value.slice(sign + 1)];
    });
  }

  /** The settings given by `--set`, without the defaults. */
  settings(declared: readonly Setting[]): Settings {
    return Object.fromEntries(
      this.pairs('set').map(([key, text]) => [key, parseSetting(declared, key, text)]),
    );
  }
}

export function refuseFile(code: 'file-unreadable' | 'file-unwritable', path: string, error: unknown): never {
  return refuse(code, { path, reason: (error as NodeJS.ErrnoException).code ?? String(error) });
}

export async function openFile(path: string): Promise<Blob> {
  try {
    // A pipe has no size, so it cannot be read lazily.
    return (await stat(path)).isFile() ? await diskFile(path) : new Blob([await readFile(path)]);
  } catch (error) {
    return refuseFile('file-unreadable', path, error);
  }
}
