import { expect } from 'chai';
import { readTrace, simulate } from '../../dist/modules/core.js';
import { frame, mount, until } from './harness.js';

const DEMO = '/demo/traces/matrix.lackey.gz';
const BELADY = new File(['1\n2\n3\n4\n1\n2\n5\n1\n2\n3\n4\n5\n'], 'belady.txt');
const PNG = new File([Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13)], 'photo.png');

async function drop({ element }, file) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file);
  element.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  await frame();
}

const faults = (widget) => widget.rows('[part=table] tbody').map((row) => row[1]);
const read = (widget, format) => until(() => widget.element.result?.trace.format === format);

/** A file whose bytes never end. */
function endless() {
  const chunk = new TextEncoder().encode('1\n2\n'.repeat(1000));
  const file = { cancelled: false, size: 1e12 };
  file.stream = () =>
    new ReadableStream({
      pull: (out) => frame().then(() => file.cancelled || out.enqueue(chunk)),
      cancel: () => (file.cancelled = true),
    });
  return file;
}

for (const workers of [true, false]) {
  describe(`vm-trace-lab ${workers ? 'in a worker' : 'where workers are forbidden'}`, () => {
    const { Worker } = window;
    let living;

    beforeEach(() => {
      const alive = (living = new Set());
      window.Worker = class extends Worker {
        constructor(...input) {
          if (!workers) throw new DOMException('Refused', 'SecurityError');
          super(...input);
          alive.add(this);
        }
        terminate() {
          alive.delete(this);
          super.terminate();
        }
      };
    });
    afterEach(() => (window.Worker = Worker));

    it('compares the four policies on a dropped file', async () => {
      const widget = await mount('<vm-trace-lab frames="3"></vm-trace-lab>');
      await drop(widget, BELADY);
      await read(widget, 'pages');
      expect(faults(widget)).to.deep.equal(['9', '10', '9', '7']);
      expect(widget.text('figure')).to.contain('belady.txt: page ids or names');
      await widget.type('Frames', '4');
      await until(() => widget.element.result?.frames === 4);
      expect(faults(widget)).to.deep.equal(['10', '8', '10', '6']);
      expect(widget.element.result.curves.fifo).to.deep.equal([12, 12, 9, 10, 5]);
      expect(living.size).to.equal(workers ? 1 : 0);
      widget.element.remove();
      await until(() => living.size === 0);
    });

    it('fetches its src, and agrees with the facade', async () => {
      const widget = await mount(`<vm-trace-lab src="${DEMO}" page-size="256"></vm-trace-lab>`);
      await read(widget, 'lackey');
      const trace = await readTrace(await (await fetch(DEMO)).blob(), { pageSize: 256 });
      expect(widget.element.result.totals.opt).to.deep.equal(simulate(trace, { policy: 'opt', frames: 32 }));
    });

    it('says that a PNG is no trace, keeps its results, and takes the next file', async () => {
      const widget = await mount('<vm-trace-lab frames="3"></vm-trace-lab>');
      await until(() => widget.element.result);
      const before = faults(widget);
      await drop(widget, PNG);
      await until(() => widget.alert);
      expect(widget.alert).to.match(/photo\.png: .*PNG/);
      expect(widget.heard('vm-error')[0].code).to.equal('bad-trace');
      expect(faults(widget)).to.deep.equal(before);
      await drop(widget, BELADY);
      await read(widget, 'pages');
      expect(widget.alert).to.equal(undefined);
    });

    it('shows progress, and lets go of the file on Cancel', async () => {
      const widget = await mount('<vm-trace-lab></vm-trace-lab>');
      const file = (widget.element.file = endless());
      await until(() => widget.one('progress')?.value > 0);
      await widget.click('Cancel');
      await until(() => file.cancelled && living.size === 0);
      expect(widget.text('drop-zone')).to.contain('cancelled');
      expect(widget.alert).to.equal(undefined);
    });

    it('starts a cancelled file again on Continue', async () => {
      const widget = await mount('<vm-trace-lab></vm-trace-lab>');
      const file = (widget.element.file = endless());
      await until(() => widget.one('progress')?.value > 0);
      await widget.click('Cancel');
      file.stream = () => BELADY.stream();
      await widget.click('Continue');
      await read(widget, 'pages');
    });

    it('keeps a bad file’s message when frames changed meanwhile, and can finish the old work', async () => {
      const widget = await mount('<vm-trace-lab></vm-trace-lab>');
      await until(() => widget.element.result);
      Object.assign(widget.element, { file: PNG, frames: 7 });
      await until(() => widget.alert);
      await frame();
      expect(widget.alert).to.contain('photo.png');
      await widget.click('Continue');
      await until(() => widget.element.result?.frames === 7);
    });

    it('says why a src cannot be had', async () => {
      const widget = await mount('<vm-trace-lab src="data:broken"></vm-trace-lab>');
      await until(() => widget.alert);
      expect(widget.alert).to.match(/could not be fetched/);
    });
  });
}
