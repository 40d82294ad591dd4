import { css } from 'lit';

export const styles = css`
  .formula {
    margin: 0.4em 0 0;
    text-align: center;
  }
  .formula > * {
    display: grid;
  }
  .formula [data-longest] {
    font-family: var(--_mono);
    font-size: 0.95em;
  }
`;
