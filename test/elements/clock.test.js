import { expect } from 'chai';
import { itUnder, mount, textOf, until } from './harness.js';

const moves = (widget) => widget.all('[part=story] li').map(textOf);

describe('vm-clock', () => {
  it("gives Silberschatz's string 14 faults, or 11 if pages load unused", async () => {
    const widget = await mount('<vm-clock step="20"></vm-clock>');
    expect(widget.text('numbers')).to.match(/^14 faults ?6 hits$/);
    await widget.set({ 'use-bit-on-load': 'false' });
    expect(widget.text('numbers')).to.match(/^11 faults/);
  });

  it('shows the bits, the hand and the reason', async () => {
    const widget = await mount('<vm-clock refs="0 1w 2w 0 1 3 1 3 0" step="9"></vm-clock>');
    expect(widget.rows('table').slice(1)).to.deep.equal([
      ['0', '3', '1', '0'],
      ['1', '1', '0', '1'],
      ['2', '0', '1', '0'],
    ]);
    expect(textOf(widget.one('caption'))).to.contain('frame 0');
    expect(widget.text('sentence')).to.match(/Page 2 is the first with use 0.*written back/);
    expect(moves(widget)).to.deep.equal([
      'Frame 1: used. Clear, move on.',
      'Frame 2: not used. Write back, evict 2.',
      'Load 0 with use 1.',
    ]);
  });

  it('sweeps frame by frame, and loads the page last', async () => {
    const widget = await mount('<vm-clock refs="A B C D" step="3" speed="2"></vm-clock>');
    const seen = [];
    widget.element.next();
    await until(() => {
      const faces = widget
        .all('[part=dial] .face')
        .map((face) => textOf(face).replace(/ ?use /, ''))
        .join();
      if (faces !== seen.at(-1)) seen.push(faces);
      return faces.startsWith('D');
    });
    expect(seen).to.deep.equal([
      'A1,B1,C1',
      'A1→0,B1,C1',
      'A1→0,B1→0,C1',
      'A1→0,B1→0,C1→0',
      'A0,B1→0,C1→0',
      'D1 A out,B1→0,C1→0',
    ]);
  });

  itUnder({ reducedMotion: 'reduce' }, 'cuts to the end of a step if motion is unwelcome', async () => {
    const widget = await mount('<vm-clock refs="A B C D" step="3"></vm-clock>');
    await widget.click('Next step');
    expect(textOf(widget.one('[part=dial] .face'))).to.match(/^D/);
  });

  it('references next the page that was clicked, and keeps the rest', async () => {
    const widget = await mount('<vm-clock editable refs="A B C" step="2"></vm-clock>');
    await widget.click(widget.one('[part=dial] .face'));
    await widget.click('as a write');
    await widget.press('Reference page D next', 'Enter');
    expect(widget.control('Reference string').value).to.equal('A B A D:w C');
    expect(widget.element.step).to.equal(4);
  });

  it('names a bad option as its attribute', async () => {
    const widget = await mount('<vm-clock use-bit-on-load="maybe"></vm-clock>');
    expect(widget.alert).to.equal('use-bit-on-load must be true or false, not "maybe".');
  });

  it('takes a list as a property', async () => {
    const { element } = await mount('<vm-clock refs="1 2"></vm-clock>');
    element.refs = [12];
    await element.updateComplete;
    expect(element.result.references).to.equal(1);
  });

  const FAMILY = {
    'enhanced-clock': ['Frame 1: used. Move on.', 'Frame 3: dirty. Move on.', 'Frame 4: not used. Evict 5.'],
    'two-handed-clock" spread="2': ['The leading hand clears frame 0.', 'Frame 4: not used. Evict 5.'],
    'nth-chance" chances="1" dirty-chances="2': [
      'Frame 3: count 1. Write back, move on.',
      'Frame 4: count 1. Evict 5.',
    ],
    gclock: ['Frame 1: count 1 → 0. Move on.', 'Frame 3: count 0. Write back, evict 4.'],
    'wsclock" tau="2': ['Frame 1: used. Clear, stamp, move on.', 'Frame 3: age 3. Write back, move on.'],
  };
  for (const [policy, lines] of Object.entries(FAMILY)) {
    it(`tells the moves of ${policy}, and draws the hand where the core left it`, async () => {
      const widget = await mount(
        `<vm-clock refs="1 2w 3 4w 5 6 7w 2 3 8 2 5 1 3w 9 4 6" frames="6" step="10" policy="${policy}"></vm-clock>`,
      );
      expect(moves(widget)).to.include.members(lines);
      // Going back is not animated.
      for (let step = 17; step >= 0; step--) {
        await widget.set({ step });
        const { a, b } = widget.one('[part=hand]').getCTM();
        const drawn = (Math.round((6 * Math.atan2(b, a)) / (2 * Math.PI)) + 6) % 6;
        expect(textOf(widget.one('caption'))).to.contain(`hand points at frame ${drawn}`);
      }
    });
  }

  it('takes only the clock family', async () => {
    expect((await mount('<vm-clock policy="lru"></vm-clock>')).alert).to.match(
      /one of clock, .*wsclock, not "lru"/,
    );
  });
});
