import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'vm-elements/clock';
import type {} from 'vm-elements/react';

function App() {
  const [frames, setFrames] = useState<number | undefined>(4);
  const [step, setStep] = useState(0);
  const [shown, setShown] = useState(true);
  return (
    <>
      <button onClick={() => setFrames(5)}>Set</button>
      <button onClick={() => setFrames(undefined)}>Unset</button>
      <button onClick={() => setShown(false)}>Unmount</button>
      <output>{step}</output>
      {shown && (
        <vm-clock
          refs={[1, 2, 3, 4, 5, 1]}
          frames={frames}
          use-bit-on-load={false}
          onvm-step={({ detail }) => setStep(detail.step)}
        />
      )}
    </>
  );
}

// @ts-expect-error: there is no such policy
export const wrong = <vm-clock policy="clok" />;

createRoot(document.querySelector('main')!).render(<App />);
