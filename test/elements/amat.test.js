import { expect } from 'chai';
import { mount } from './harness.js';

describe('vm-amat', () => {
  it('allows one fault in a million for a 10% slowdown', async () => {
    const widget = await mount('<vm-amat></vm-amat>');
    expect(widget.element.result.largestFaultRate).to.be.closeTo(1e-6, 1e-10);
    expect(widget.text('sentence')).to.contain('10% slower, no more than one access in 1,000,000');
  });

  it("fills in Silberschatz's example, by its inputs", async () => {
    const widget = await mount('<vm-amat editable></vm-amat>');
    await widget.type('Memory, ns', '200');
    await widget.type('Fault, ns', '8e6');
    expect(widget.text('formula')).to.contain('(1 − 0.001) × 200 ns + 0.001 × 8 ms = 8.1998 µs');
    expect(widget.text('sentence')).to.contain('one access in 400,000');
  });

  it('adds a TLB', async () => {
    const widget = await mount(
      '<vm-amat tlb tlb-ns="20" tlb-hit-rate="0.8" walk-levels="1" fault-rate="0"></vm-amat>',
    );
    expect(widget.element.result.meanNs).to.be.closeTo(140, 1e-9);
    await widget.press('Fault probability', 'End');
    expect(widget.element.result.meanNs).to.equal(1e7);
  });
});
