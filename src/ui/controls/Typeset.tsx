import katex from 'katex';
import 'katex/dist/katex.min.css';

export default function Typeset({ latex }: { latex: string }) {
  // Inline mode breaks a long formula across lines. The LaTeX is ours, never the user's.
  const html = katex.renderToString(`\\displaystyle ${latex}`, { throwOnError: false, strict: false });
  return <div className="formula" tabIndex={0} dangerouslySetInnerHTML={{ __html: html }} />;
}
