import { css } from 'lit';

export const styles = css`
  .figure {
    --_gap: 1.3em;
    --_pitch: 1.65em;
    --_head: 3em;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.7em;
    direction: ltr;
  }
  .address {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    align-items: baseline;
  }
  .va {
    color: var(--_tone);
    font-size: 1.15em;
  }
  .satp {
    flex: 1;
    font-size: 0.85em;
    text-align: end;
    white-space: nowrap;
  }
  .box {
    height: 3.3em;
  }
  .levels {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: var(--_gap);
  }
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: auto 1fr;
    gap: 0.8em;
  }
  .table {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: space-between;
    height: calc(var(--_head) + 4 * var(--_pitch) + 1.7em);
    padding: 0 0.25em 0.2em;
    border: 1px solid var(--_muted);
    border-radius: 0.45em;
    text-align: center;
  }
  .table.waiting {
    align-content: center;
    border: 0.1em dashed var(--_border);
  }
  /* The index comes down into its table, and the chosen entry leads to the next. */
  .table:not(.waiting)::before,
  .outcome.hit::before {
    content: '';
    position: absolute;
    bottom: 100%;
    left: 50%;
    height: 0.85em;
    border-left: 0.12em solid var(--_tone, var(--_muted));
  }
  .leads::after {
    content: '';
    position: absolute;
    top: 0.9em;
    left: calc(100% - 0.25em);
    width: calc(var(--_gap) + 0.3em);
    height: calc(var(--_head) - 0.9em + (var(--_row) + 0.5) * var(--_pitch));
    --_line: linear-gradient(var(--_text), var(--_text));
    background:
      var(--_line) left bottom / 55% 0.12em no-repeat,
      var(--_line) 55% top / 0.12em 100% no-repeat,
      var(--_line) right top / 45% 0.12em no-repeat;
    forced-color-adjust: none;
  }
  .table table {
    width: 100%;
    border-spacing: 0;
    color: inherit;
    font: inherit;
  }
  caption {
    height: var(--_head);
    padding: 0.25em 0.25em 0;
    text-align: start;
  }
  caption .mono {
    display: block;
    overflow: hidden;
    font-size: 0.85em;
  }
  .table :is(td, [scope='row']) {
    height: calc(var(--_pitch) / 0.85);
    max-width: 8em;
    padding: 0 0.2em;
    overflow: hidden;
    color: var(--_muted);
    font: 400 0.85em var(--_mono);
    text-align: end;
    text-overflow: ellipsis;
  }
  .table .chosen {
    border-radius: 0.3em;
    outline: 0.1em solid var(--_tone, var(--_muted));
    outline-offset: -0.1em;
    background: var(--_tint, var(--_surface));
  }
  .table .chosen > * {
    color: var(--_tone, var(--_text));
    font-weight: 700;
  }
  .outcome {
    position: relative;
    height: auto;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .entry {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
  }
  .entry .box {
    flex: 1 1 16em;
  }
  .bits {
    display: flex;
    flex: 1 1 18em;
    gap: 0.2em;
  }
  .bit,
  button.bit {
    display: grid;
    flex: 1;
    gap: 0;
    align-content: center;
    height: 3.3em;
    padding: 0;
    border: 1px solid var(--_muted);
    border-radius: 0.4em;
    background: none;
    color: var(--_muted);
    font-family: var(--_mono);
    text-align: center;
    opacity: 1;
  }
  .bit.set,
  button.bit.set {
    border-color: transparent;
    background: var(--_tone, var(--_text));
    color: var(--_background);
    forced-color-adjust: none;
  }
  @container card (width < 38em) {
    .levels {
      grid-template-columns: minmax(0, 1fr);
      gap: 0.5em;
    }
    .column {
      grid-template: auto / 8.6em minmax(0, 1fr);
    }
    .figure {
      --_head: 1.5em;
    }
    .table {
      height: 3.3em;
    }
    caption {
      padding-top: 0.1em;
      white-space: nowrap;
    }
    caption .mono {
      display: inline;
    }
    .table tr:not(.chosen),
    .table small,
    .leads::after {
      display: none;
    }
    .table:not(.waiting)::before,
    .outcome.hit::before {
      inset: 50% 100% auto auto;
      width: 0.85em;
      height: 0;
      border: 0;
      border-top: 0.12em solid var(--_tone, var(--_muted));
    }
    .satp {
      text-align: start;
    }
  }

  .call,
  .pieces {
    display: flex;
    gap: 0.6em;
    justify-content: center;
  }
  .call .box {
    flex: 0 1 12em;
  }
  .call b:empty::before {
    content: '\\a0';
  }
  .piece {
    display: grid;
    flex: 0 1 17em;
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
  }
  .box.page {
    height: 7em;
    gap: 0.15em;
    line-height: 1.15;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .extent {
    position: relative;
    height: 0.9em;
    margin: 0.15em 0.3em;
    border: 1px solid var(--_muted);
    background: var(--_background);
  }
  /* A few bytes of 4,096 would be too thin to see. */
  .extent span {
    --_width: max(0.6em, var(--_share) * 100%);
    position: absolute;
    inset-block: 0;
    left: min(var(--_from) * 100%, 100% - var(--_width));
    width: var(--_width);
    border: 0.12em solid var(--_tone, var(--_text));
  }
  .extent .filled {
    background: var(--_tone);
  }
  .lookup {
    display: flex;
    gap: 0.3em;
    align-items: center;
    justify-content: center;
    height: 2.2em;
  }
  .lookup .icon {
    rotate: 90deg;
  }
`;
