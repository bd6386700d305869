import { memo, useState, type MouseEvent } from 'react';
import { createPortal } from 'react-dom';
import type { Report } from '../../report/document';
import type { Pause } from '../../report/dossier';
import { dossierStyle, htmlParts } from '../../report/html/html';
import { pagesOf } from '../../report/pages';
import { Answered } from '../controls/Answered';
import { useWords } from '../state/language';
import { useDossier } from './written';

async function partsOf(report: Report, pause: Pause) {
  return { language: report.language, parts: htmlParts(await pagesOf(report, pause)) };
}

// The markup is that of the HTML file, in which all text is escaped. Chapters out of sight are not laid out.
const Part = memo(function Part({ html }: { html: string }) {
  const style = { contentVisibility: 'auto', containIntrinsicHeight: 'auto 900px' } as const;
  return <div style={style} dangerouslySetInnerHTML={{ __html: html }} />;
});

/** In a shadow tree, so that the dossier's styles and the page's stay apart. */
function Sheet({ language, parts }: Awaited<ReturnType<typeof partsOf>>) {
  const { t } = useWords();
  const [root, setRoot] = useState<ShadowRoot | null>(null);
  const [attach] = useState(() => (host: HTMLElement | null) => {
    setRoot(host && (host.shadowRoot ?? host.attachShadow({ mode: 'open' })));
  });

  // The address holds the step, so a link of the contents must not change it.
  function follow(event: MouseEvent) {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    event.preventDefault();
    root?.getElementById(link.hash.slice(1))?.scrollIntoView();
  }

  const content = (
    <div className="dossier" lang={language} onClick={follow}>
      <style>{dossierStyle}</style>
      {parts.map((html, index) => (
        <Part key={index} html={html} />
      ))}
    </div>
  );
  return (
    <section className="card" aria-label={t('report.preview')}>
      <div ref={attach} />
      {root && createPortal(content, root)}
    </section>
  );
}

export default function Preview() {
  return <Answered query={useDossier(partsOf)}>{(sheet) => <Sheet {...sheet} />}</Answered>;
}
