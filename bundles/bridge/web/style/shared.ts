import { css } from "lit";

const rules = css`
  * {
    box-sizing: border-box;
  }
  h1,
  h2,
  h3,
  p,
  ul,
  ol,
  dl,
  dd {
    margin: 0;
  }
  h1 {
    font-size: 1.25rem;
    font-weight: 600;
  }
  h2,
  h3,
  th {
    font-size: 0.95rem;
    font-weight: 600;
    color: var(--element-neutral-color);
  }
  b {
    font-weight: 600;
  }
  a {
    color: var(--element-neutral-enhanced-color);
  }
  :focus-visible {
    outline: 2px solid var(--border-focus-color);
    outline-offset: -2px;
  }

  .row,
  .column {
    display: flex;
    gap: 0.5rem;
  }
  .row {
    align-items: center;
  }
  .column {
    flex-direction: column;
  }
  .row.end {
    justify-content: flex-end;
  }
  .row.spread {
    justify-content: space-between;
  }
  .row.bottom {
    align-items: flex-end;
  }
  .wrap,
  .figures {
    flex-wrap: wrap;
  }
  .figures {
    column-gap: 2rem;
  }
  .nowrap {
    white-space: nowrap;
  }
  .inset {
    padding-left: 0.25rem;
  }
  .grid {
    display: grid;
    gap: 0.5rem;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
  }
  .grow {
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .scroll {
    min-height: 0;
    overflow: auto;
  }
  .muted {
    color: var(--element-neutral-color);
  }
  .small {
    font-size: 0.85rem;
  }
  .panel {
    flex: 1;
    min-width: 0;
    min-height: 0;
  }

  .card {
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    min-width: 0;
    padding: 0.5rem 0.75rem;
    background: var(--container-background-color);
    border: 1px solid var(--border-outline-color);
    border-radius: 6px;
  }
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.5rem;
    min-height: 1.75rem;
  }
  header > h2 {
    flex: 1;
    min-width: 0;
  }

  button,
  input,
  select,
  textarea {
    font: inherit;
    color: inherit;
  }
  button {
    padding: 0;
    text-align: start;
    background: none;
    border: 0;
    cursor: pointer;
  }
  input,
  select,
  textarea,
  .file-button,
  .submit {
    min-height: var(--touch);
    padding: 0 0.6rem;
    color: var(--element-active-color);
    background: var(--container-section-color);
    border: 1px solid var(--normal-enabled-border-color);
    border-radius: 6px;
  }
  select {
    max-width: 100%;
  }
  textarea {
    padding-block: 0.4rem;
  }
  input::placeholder {
    color: var(--element-inactive-color);
  }
  input[type="checkbox"],
  input[type="radio"] {
    width: 1.4rem;
    margin: 0;
    accent-color: var(--selected-enabled-background-color);
  }
  input[type="checkbox"],
  input[type="range"],
  input::-webkit-calendar-picker-indicator,
  input::-webkit-inner-spin-button,
  input::-webkit-search-cancel-button {
    filter: var(--control-filter);
  }
  .field {
    display: flex;
    flex-direction: column;
    gap: 0.2rem;
    color: var(--element-neutral-color);
  }
  /* These two have the size of OpenBridge's buttons, and its margin that a finger can also press. */
  .file-button,
  .submit {
    position: relative;
    display: inline-flex;
    flex: none;
    align-items: center;
    min-height: 32px;
    margin-block: 8px;
    padding: 0 16px;
    font-size: 16px;
    font-weight: 600;
  }
  .file-button {
    background: var(--normal-enabled-background-color);
    cursor: pointer;
  }
  .file-button:focus-within {
    outline: 2px solid var(--border-focus-color);
  }
  .file-button input {
    position: absolute;
    inset: -8px 0;
    width: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .submit::after {
    position: absolute;
    inset: -8px 0;
    content: "";
  }
  .submit {
    align-self: flex-start;
    color: var(--on-raised-active-color);
    background: var(--raised-enabled-background-color);
  }
  .submit:disabled {
    opacity: 0.5;
  }
  obc-button {
    flex: none;
  }

  .choice {
    display: inline-flex;
    min-width: 0;
    overflow-x: auto;
    background: var(--container-section-color);
    border: 1px solid var(--border-outline-color);
    border-radius: 6px;
  }
  .choice button {
    flex: 1 0 auto;
    min-width: var(--touch);
    min-height: var(--touch);
    padding: 0 0.7rem;
    font-size: 0.95rem;
    text-align: center;
    color: var(--element-neutral-color);
    border-radius: 5px;
  }
  .choice [aria-pressed="true"] {
    font-weight: 600;
    color: var(--on-selected-active-color);
    background: var(--selected-enabled-background-color);
  }

  .badge {
    display: inline-block;
    padding: 0.1rem 0.5rem;
    font-size: 0.85rem;
    font-weight: 600;
    word-break: keep-all;
    overflow-wrap: break-word;
    border: 1px solid var(--normal-enabled-border-color);
    border-radius: 4px;
  }
  .badge.unknown {
    color: var(--element-neutral-color);
    border: 1px dashed;
  }
  .badge.good {
    background: var(--alert-running-container-background-color);
    border-color: var(--alert-running-color);
  }
  .badge.caution {
    background: var(--alert-caution-container-background-color);
    border-color: var(--alert-caution-outline-color);
  }
  .badge.warning {
    color: var(--on-warning-color);
    background: var(--alert-warning-color);
    border-color: transparent;
  }
  .badge.alarm {
    color: var(--on-alarm-color);
    background: var(--alert-alarm-color);
    border-color: transparent;
  }

  .readout {
    display: flex;
    flex-direction: column;
    min-width: 5.5rem;
    font-size: 0.85rem;
    white-space: nowrap;
  }
  .readout b {
    font-size: 1.6rem;
    line-height: 1.15;
  }
  .facts {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.15rem 1rem;
  }
  .facts dt {
    color: var(--element-neutral-color);
  }
  .facts dd {
    overflow-wrap: anywhere;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  table + table {
    margin-top: 1rem;
  }
  th,
  td {
    padding: 0.25rem 0.75rem 0.25rem 0;
    text-align: start;
  }
  td {
    overflow-wrap: break-word;
    border-top: 1px solid var(--border-outline-color);
  }
  td obc-button {
    display: inline-block;
    vertical-align: middle;
  }

  hms-chart {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 6rem;
  }
  .chart-area {
    position: relative;
    flex: 1;
    overflow: hidden;
  }
  .uplot,
  .u-under,
  .u-over,
  .u-axis {
    position: absolute;
  }
  .uplot canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
  .chart-legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    column-gap: 1rem;
  }
  .chart-legend i {
    display: inline-block;
    width: 1.1rem;
    margin-right: 0.35rem;
    vertical-align: middle;
    border-top: 2px solid;
  }
  .chart-legend .dashed {
    border-top-style: dashed;
  }
  .chart-legend .dots {
    border-top: 4px dotted;
  }
  .chart-legend .band,
  .chart-legend .bars {
    border-top-width: 0.6rem;
    opacity: 0.5;
  }
`;

/** The styles that the page and every panel's shadow root have in common. */
export const sharedStyles = new CSSStyleSheet();
sharedStyles.replaceSync(`@layer shared { ${rules.cssText} }`);
