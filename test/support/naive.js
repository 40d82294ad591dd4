// Each policy as its definition reads, with a scan of all frames at every fault.

function least(frames, score, tieBreak = 'oldest-load') {
  const lowest = Math.min(...frames.map(score));
  const tied = frames.filter((frame) => score(frame) === lowest);
  const place = {
    'oldest-load': (frame) => frame.loaded,
    'newest-load': (frame) => -frame.loaded,
    'least-recent': (frame) => frame.used,
    'most-recent': (frame) => -frame.used,
    'lowest-frame': (frame) => frame.number,
    'highest-frame': (frame) => -frame.number,
  }[tieBreak];
  return tied.toSorted((a, b) => place(a) - place(b))[0];
}

function nextUse({ refs, now }, { page }) {
  const index = refs.findIndex((ref, at) => at >= now && ref.page === page);
  return index < 0 ? Infinity : index;
}

function advance(run) {
  const frame = run.frames[run.hand];
  run.hand = (run.hand + 1) % run.frames.length;
  return frame;
}

const VICTIMS = {
  fifo: (run) => least(run.frames, (frame) => frame.loaded),
  lru: (run) => least(run.frames, (frame) => frame.used),
  opt: (run) => least(run.frames, (frame) => -nextUse(run, frame), run.options.tieBreak),
  clock(run) {
    for (;;) {
      const frame = advance(run);
      if (!frame.use) return frame;
      frame.use = false;
    }
  },
};

/** `refs` is a list of { page, write }. Returns each step's victim and frames, and the write-backs. */
export function naive(refs, options) {
  const run = { refs, options, frames: [], hand: 0, now: 0, writeBacks: 0 };
  const steps = refs.map(({ page, write }) => {
    run.now++;
    let frame = run.frames.find((candidate) => candidate.page === page);
    let victim;
    if (frame) {
      frame.use = true;
    } else {
      if (run.frames.length === options.frames) victim = VICTIMS[options.policy](run);
      if (victim?.dirty) run.writeBacks++;
      const number = victim?.number ?? run.frames.length;
      frame = run.frames[number] = { number, page, loaded: run.now, use: options.useBitOnLoad ?? true };
    }
    frame.used = run.now;
    frame.dirty ||= write;
    const frames = Array.from({ length: options.frames }, (_, number) => run.frames[number]?.page ?? null);
    return { victim: victim?.page ?? null, frames };
  });
  return { steps, writeBacks: run.writeBacks };
}
