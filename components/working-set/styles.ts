import { css } from 'lit';

export const styles = css`
  .figure {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 2fr);
    gap: 0 1.5em;
  }
  .over-time .chart {
    min-height: calc(var(--_map) + 10.5em);
  }
  .figure > .chart {
    align-self: center;
    min-height: 15em;
  }
  @container card (width < 38em) {
    .figure {
      grid-template-columns: minmax(0, 1fr);
      row-gap: 0.6em;
    }
    .figure > .chart {
      min-height: 11em;
    }
  }
  .window {
    fill: var(--_now);
    fill-opacity: 0.09;
    stroke: var(--_now);
    stroke-width: 1.5;
  }
  .key svg {
    width: 1.3em;
    height: 1em;
  }
`;
