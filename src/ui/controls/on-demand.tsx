import { startTransition, useEffect, useState, type ComponentType } from 'react';

export type OnDemand<Props> = ComponentType<Props> & { preload(): void };

/** A component whose code loads when first needed. React's `lazy` would hold it back for 300 ms each time. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): OnDemand<Props> {
  let loaded: { Component: ComponentType<Props> } | null = null;
  const fetch = async () => (loaded ??= { Component: (await load()).default });

  function Loader(props: Props) {
    const [state, setState] = useState(loaded);
    useEffect(() => {
      fetch().then(
        (found) => startTransition(() => setState(found)),
        // Thrown while rendering, it reaches the nearest error boundary.
        (error: unknown) =>
          setState(() => {
            throw error;
          }),
      );
    }, []);
    return state ? <state.Component {...props} /> : <span hidden aria-busy="true" />;
  }

  // A failure is reported when the component is shown.
  return Object.assign(Loader, { preload: () => void fetch().catch(() => {}) });
}
