import { useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { VmClock } from 'vm-elements/clock';
import 'vm-elements/clock';
import type {} from 'vm-elements/react';

function Clock({ frames, onStep }: { frames?: number; onStep: (step: number) => void }) {
  const clock = useRef<VmClock>(null);
  useEffect(() => clock.current?.addEventListener('vm-step', ({ detail }) => onStep(detail.step)), [onStep]);
  return <vm-clock ref={clock} refs={[1, 2, 3, 4, 5, 1]} frames={frames} use-bit-on-load={false} />;
}

function App() {
  const [{ frames, shown }, setState] = useState<{ frames?: number; shown: boolean }>({
    frames: 4,
    shown: true,
  });
  const [step, setStep] = useState(0);
  return (
    <>
      {shown && <Clock frames={frames} onStep={setStep} />}
      <button onClick={() => setState({ frames: 5, shown })}>Set</button>
      <button onClick={() => setState({ shown })}>Unset</button>
      <button onClick={() => setState({ shown: false })}>Unmount</button>
      <output>{step}</output>
    </>
  );
}

// @ts-expect-error: frames is a number
export const wrong = <vm-clock frames="three" />;

createRoot(document.querySelector('main')!).render(<App />);
