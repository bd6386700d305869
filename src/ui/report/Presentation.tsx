import { useEffect, useEffectEvent, useState } from 'react';
import { Dialog, Modal } from 'react-aria-components';
import { clamp } from '../../engine/numerics/vectors';
import { slidesOf, type Slide } from '../../report/slides';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { useWords } from '../state/language';
import { SlideBlock } from './SlideBlock';
import { stopPresenting, useReportWords } from './state';
import { useDossier } from './written';
import './report.css';

const moves: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

function Slides({ slides }: { slides: Slide[] }) {
  const { t } = useWords();
  const { language } = useReportWords();
  const [wished, setWished] = useState(0);
  const last = slides.length - 1;
  const index = Math.min(wished, last);
  const move = (step: number) => setWished((current) => clamp(current + step, 0, last));

  const press = useEffectEvent((event: KeyboardEvent) => {
    const step = moves[event.key];
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(step);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => press(event);
    addEventListener('keydown', listener, true);
    return () => removeEventListener('keydown', listener, true);
  }, []);

  const { above, title, blocks } = slides[index];
  return (
    <>
      <div className={index === 0 ? 'slide first' : 'slide'} lang={language} tabIndex={0}>
        <div aria-live="polite">
          <p className="slide-chapter">{above === title ? slides[0].title : above}</p>
          <h2>{title}</h2>
        </div>
        {blocks.map((block, rank) => (
          <SlideBlock key={`${index} ${rank}`} block={block} />
        ))}
      </div>
      <div className="slide-controls row">
        <span className="muted slide-title">{index === 0 ? t('report.keys') : slides[0].title}</span>
        <Button aria-label={t('report.previous')} onClick={() => move(-1)}>
          ←
        </Button>
        <span>{`${index + 1} / ${slides.length}`}</span>
        <Button aria-label={t('report.next')} onClick={() => move(1)}>
          →
        </Button>
      </div>
    </>
  );
}

export default function Presentation() {
  const { t } = useWords();
  const query = useDossier(slidesOf);
  // In full screen the browser keeps Escape for itself.
  useEffect(() => {
    const left = () => !document.fullscreenElement && stopPresenting();
    document.addEventListener('fullscreenchange', left);
    return () => document.removeEventListener('fullscreenchange', left);
  }, []);
  return (
    <Modal isOpen onOpenChange={stopPresenting} className="presentation">
      <Dialog aria-label={t('report.presentation')}>
        <Answered query={query}>{(slides) => <Slides slides={slides} />}</Answered>
        <Button icon="close" aria-label={t('common.close')} onClick={stopPresenting} />
      </Dialog>
    </Modal>
  );
}
