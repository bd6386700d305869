import type { ReactNode } from 'react';

export function Swatch({ colour }: { colour: string }) {
  return <span className="swatch" style={{ background: colour }} />;
}

export function PanelTitle({ children, colour }: { children: ReactNode; colour?: string }) {
  return (
    <h2 className="panel-title">
      {colour && <Swatch colour={colour} />}
      {children}
    </h2>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="stack">
      <h3 className="eyebrow">{title}</h3>
      {children}
    </section>
  );
}

export function Fold({ title, children, open }: { title: string; children: ReactNode; open?: boolean }) {
  return (
    <details className="fold" open={open}>
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}

export type Fact = [label: string, value: ReactNode];

/** Names on the left, figures on the right. `false` entries are left out. */
export function Facts({ facts }: { facts: (Fact | false | null | undefined)[] }) {
  return (
    <dl className="facts">
      {facts.map(
        (fact, index) =>
          fact && (
            <div key={index}>
              <dt>{fact[0]}</dt>
              <dd>{fact[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** A few headline figures side by side, at the top of a screen. */
export function Tiles({ facts }: { facts: Fact[] }) {
  return (
    <dl className="tiles">
      {facts.map(([label, value], index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

const marks = { good: '✓', bad: '✗', neutral: '○' };

/** A judgement that does not rest on colour alone. */
export function Verdict({ tone, children }: { tone: keyof typeof marks; children: ReactNode }) {
  return (
    <span className={`verdict ${tone}`}>
      <span aria-hidden="true">{marks[tone]}</span> {children}
    </span>
  );
}
