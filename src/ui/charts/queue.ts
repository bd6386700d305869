const waiting = new Map<HTMLElement, { draw(): Promise<void>; since: number }>();
const longestWaitMilliseconds = 400;
let running = false;

// A hidden tab paints no frames.
const painted = () =>
  new Promise((resume) =>
    document.hidden ? setTimeout(resume) : requestAnimationFrame(() => setTimeout(resume)),
  );

/** The highest chart on the page, unless another has waited too long. */
function nextInLine(): HTMLElement {
  const charts = [...waiting];
  const overdue = charts.find(([, { since }]) => performance.now() - since > longestWaitMilliseconds);
  const precedes = (first: Node, second: Node) =>
    first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING;
  return (overdue ?? charts.reduce((best, other) => (precedes(best[0], other[0]) ? best : other)))[0];
}

async function drain(): Promise<void> {
  running = true;
  // Lets every chart of the same render join first.
  await Promise.resolve();
  while (waiting.size > 0) {
    const element = nextInLine();
    const turn = waiting.get(element);
    waiting.delete(element);
    await turn?.draw().catch(console.error);
    if (!waiting.has(element)) element.removeAttribute('aria-busy');
    await painted();
  }
  running = false;
}

/** Draws one chart in each frame, so that the main one follows a slider and no task is long. */
export function queueDrawing(element: HTMLElement, draw: () => Promise<void>): void {
  waiting.set(element, { draw, since: waiting.get(element)?.since ?? performance.now() });
  element.setAttribute('aria-busy', 'true');
  if (!running) void drain();
}
