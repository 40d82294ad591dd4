import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { wholeNumber } from '../../facade/checks.js';
import type { VmError } from '../../facade/errors.js';
import type { Policy } from '../../facade/paging/catalogue.js';
import type { Options } from '../../facade/paging/options.js';
import type { Totals } from '../../facade/paging/results.js';
import type { Trace, TraceFormat } from '../../facade/traces/trace.js';
import { flag, numeric, text } from '../shared/attributes.js';
import { Chart } from '../shared/chart/chart.js';
import { chartStyles } from '../shared/chart/styles.js';
import { VmElement } from '../shared/element.js';
import type { View } from '../shared/element.js';
import { numberField } from '../shared/fields.js';
import { wordsFor } from '../shared/language.js';
import { policyList } from '../shared/paging/policies.js';
import { paging } from '../shared/paging/words.js';
import { rich, sentence } from '../shared/text.js';
import { dropZone } from './drop-zone.js';
import { curvesSpec, totalsTable, verdict } from './results.js';
import type { Results } from './results.js';
import { keyOf, Session } from './session.js';
import type { Loaded } from './session.js';
import { curveSizes } from './sizes.js';
import { styles } from './styles.js';
import { traceLab } from './words.js';
import type { TraceLabWords } from './words.js';

export interface TraceLabResult {
  /** What was recognised. The references stay in the worker, so it cannot be simulated again. */
  readonly trace: Trace;
  readonly frames: number;
  /** Each policy's totals with `frames` frames. */
  readonly totals: Partial<Record<Policy, Totals>>;
  /** Each policy's faults at each of `sizes`. */
  readonly curves: Partial<Record<Policy, number[]>>;
  readonly sizes: number[];
}

interface Model {
  result: TraceLabResult | null;
  readonly policies: readonly Policy[];
  readonly sizes: number[];
  /** The table's runs come first. */
  readonly runs: readonly Options[];
}

/**
 * Compares replacement policies on a trace file, in a worker.
 *
 * @tagname vm-trace-lab
 * @csspart drop-zone - The file picker, or the progress bar.
 * @csspart table - The totals.
 * @csspart chart - The fault curves.
 * @csspart read-out - The chart's values under the pointer.
 */
export class VmTraceLab extends VmElement<Model> {
  static override styles: CSSResultGroup = [VmElement.styles, chartStyles, styles];

  /** The address of a trace to fetch. */
  @property(text('src')) src?: string = undefined;

  /** A trace to read instead of `src`. Dropping or picking a file sets it. */
  @property({ attribute: false }) file?: Blob;

  /** The size of memory for the table of totals. */
  @property(numeric('frames')) frames: number = 32;

  /** The policies to compare, with spaces between them. */
  @property(text('policy')) policy: string | readonly string[] = 'fifo lru clock opt';

  /** Overrides the format that is recognised. */
  @property(text('format')) format?: TraceFormat = undefined;

  /** The size of a page, for formats that hold addresses. Default 4096. */
  @property(numeric('page-size')) pageSize?: number = undefined;

  /** The name or number of a table's column that holds the pages. */
  @property(numeric('column')) column?: string | number = undefined;

  /** `false` drops instruction fetches. */
  @property(flag('fetches')) fetches?: boolean = undefined;

  @state() private dragging = false;
  private readonly session = new Session(this);
  private readonly chart = new Chart(this);
  private started?: Model;

  constructor() {
    super();
    const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
    this.addEventListener('dragover', (event) => {
      this.dragging = carriesFiles(event);
      if (this.dragging) event.preventDefault();
    });
    this.addEventListener('dragleave', () => (this.dragging = false));
    this.addEventListener('drop', (event) => {
      this.dragging = false;
      if (!carriesFiles(event)) return;
      event.preventDefault();
      this.take(event.dataTransfer?.files[0]);
    });
  }

  /** Stops the reading or the simulation that is under way. */
  cancel(): void {
    this.session.cancel();
  }

  private get words(): TraceLabWords {
    return wordsFor(this, 'traceLab', traceLab);
  }

  protected override get error(): VmError | undefined {
    return super.error ?? this.session.error;
  }

  protected override inputs(): readonly unknown[] {
    return [this.frames, this.policy, this.session.loaded];
  }

  protected override compute(): Model {
    const frames = wholeNumber('frames', this.frames, 1);
    const policies = policyList(this.policy).map(({ name }) => name);
    const sizes = curveSizes(this.session.loaded?.trace.pages ?? 1, frames);
    const runs = [...new Set([frames, ...sizes])].flatMap((size) =>
      policies.map((policy) => ({ policy, frames: size })),
    );
    return { result: null, policies, sizes, runs };
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { session, model } = this;
    if (changed.has('src') && !changed.has('file')) this.file = undefined;
    const sourceChanged = ['src', 'file', 'format', 'pageSize', 'column', 'fetches'].some((name) =>
      changed.has(name),
    );
    const idle = !session.activity && !session.error && !session.cancelled;
    const lost = !session.loaded || (session.loaded.remote.closed && model !== this.started);
    if (this.isConnected && (sourceChanged || (lost && (idle || session.loaded) && !session.activity))) {
      this.read();
    } else if (model && model !== this.started) {
      this.started = model;
      // A good file brings a new model. After a bad one, a run would wipe out its message.
      if (session.activity?.kind !== 'reading') void session.run(model.runs);
    }
    if (model && session.loaded) model.result ??= this.finished(model, session.loaded);
  }

  private read(): void {
    const { format, pageSize, column, fetches } = this;
    void this.session.read(this.file ?? (this.src || undefined), { format, pageSize, column, fetches });
  }

  private finished({ policies, sizes, runs }: Model, { trace, totals }: Loaded): TraceLabResult | null {
    if (!runs.every((run) => totals.has(keyOf(run)))) return null;
    const each = <T>(value: (at: (frames: number) => Totals) => T): Record<string, T> =>
      Object.fromEntries(
        policies.map((policy) => [
          policy,
          value((frames) => totals.get(keyOf({ policy, frames })) as Totals),
        ]),
      );
    const { frames } = this;
    return {
      trace,
      frames,
      sizes,
      totals: each((at) => at(frames)),
      curves: each((at) => sizes.map((size) => at(size).faults)),
    };
  }

  private take(file?: Blob): void {
    if (file) this.edit({ file });
  }

  protected override view(model?: Model): View {
    const { words, session } = this;
    const { loaded } = session;
    const results = model && loaded && this.results(model, loaded);
    const numbers = loaded && [words.references(loaded.trace.references), words.pages(loaded.trace.pages)];
    return {
      heading: words.heading,
      numbers: numbers?.map((number) => html`<span>${rich(number)}</span>`),
      tools: this.tools(model),
      figure: results && this.figure(results, loaded),
      sentence:
        results &&
        sentence(
          verdict(results),
          `${words.verdict(this.frames, ['Clock'], loaded.trace.references, true)} ${words.floor(loaded.trace.references)}`,
        ),
    };
  }

  private results({ policies, sizes }: Model, loaded: Loaded): Results {
    const { words, common, frames } = this;
    const totals = (policy: Policy, size: number): Totals | undefined =>
      loaded.totals.get(keyOf({ policy, frames: size }));
    return { words, common, paging: wordsFor(this, 'paging', paging), policies, frames, sizes, totals };
  }

  private tools(model?: Model): TemplateResult {
    const { session } = this;
    let onResume: (() => void) | undefined;
    if (session.cancelled === 'reading') onResume = () => this.read();
    else if (model && session.loaded && !model.result) onResume = () => void session.run(model.runs);
    return html`<div class="fields tools no-print">
      ${dropZone(this.words, session, {
        dragging: this.dragging,
        onFile: (file) => this.take(file),
        onResume,
      })}
      ${numberField(wordsFor(this, 'paging', paging).frames, this.frames, (frames) => this.edit({ frames }))}
    </div>`;
  }

  private figure(results: Results, { name, trace }: Loaded): TemplateResult {
    const { words } = this;
    const title = trace.format === 'workload' ? words.example : name || words.unnamed;
    return html`<div class="facts" role="status">
        <p>${rich(words.recognised(title, words.formats[trace.format], trace))}</p>
        ${trace.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
      </div>
      <div class="table">${totalsTable(results)}</div>
      ${this.chart.render(
        this.common,
        curvesSpec(results, (frames) => this.edit({ frames })),
      )}`;
  }

  protected override editor(): unknown {
    return nothing;
  }
}
