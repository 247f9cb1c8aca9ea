/** One document in CodeMirror, kept in step with the editor's props. */

import {
  Compartment,
  EditorState,
  type Extension,
  type StateEffect,
  type Text,
} from '@codemirror/state';
import { EditorView, lineNumbers, placeholder, type ViewUpdate } from '@codemirror/view';
import type { Assembly, Diagnostic } from '../../bridge/program/assembly-types.ts';
import { withPlainLineEnds } from '../../bridge/program/source-text.ts';
import type { Language } from '../../i18n/language.ts';
import { analysis, freshAssembly, setAssembly } from './analysis.ts';
import { breakpointLines, breakpoints, breakpointToggles, setBreakpoints } from './breakpoints.ts';
import { diagnostics, markDiagnostics } from './diagnostics.ts';
import { editing } from './editing.ts';
import { energyColumn, setEnergy } from './energy.ts';
import { following, followLine } from './following.ts';
import { type LineMark, lineMarks, setLineMarks } from './line-marks.ts';
import { messages, phrases } from './messages.ts';
import type { Mode } from './mode.ts';
import { pointing } from './pointing.ts';
import type { EditorProps } from './props.ts';
import { mountStylesAsSheet } from './style-sheet.ts';
import { tabKey } from './tab-key.ts';

export interface Problem {
  diagnostic: Diagnostic;
  line: number;
}

/** What the summary under the text shows. */
export interface Report {
  assembly: Assembly;
  problems: Problem[];
}

type Inputs = EditorProps & { mode: Mode; language: Language };

/** A half-typed word is not yet a mistake. */
const TYPING_PAUSE_MS = 700;
/** CodeMirror reads the end of a composition from the page a little after the event. */
const AFTER_COMPOSITION_MS = 60;

function settings({
  mode,
  language,
  readOnly = false,
  onBreakpointsChange,
  energyByLine,
}: Inputs): Extension {
  const text = messages[language];
  return [
    EditorState.phrases.of(phrases[language]),
    EditorState.readOnly.of(readOnly),
    EditorView.contentAttributes.of({
      'aria-label': text.program,
      'aria-description': text.leaving,
      tabindex: '0',
    }),
    readOnly ? [] : placeholder(mode.placeholder(language)),
    onBreakpointsChange ? breakpointToggles() : [],
    energyByLine ? energyColumn() : [],
  ];
}

function settingsKey({ language, readOnly, onBreakpointsChange, energyByLine }: Inputs): string {
  return [language, !readOnly, !onBreakpointsChange, !energyByLine].join();
}

/** The smallest single change, so that the cursor and breakpoints around it stay. */
function difference(before: string, after: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let kept = 0;
  while (kept < shorter - from && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

export class Controller {
  readonly view: EditorView;
  readonly #settings = new Compartment();
  readonly #onReport: (report: Report) => void;
  #inputs: Inputs;
  /** The inputs that the marks were last drawn from. */
  #drawn: Partial<Inputs> = {};
  /** The document as the owner knows it, which may have other line ends. */
  #source: string;
  /** Edits that were reported and have not come back as props yet. */
  #echoes: string[] = [];
  #adopting = false;
  #typedAt = Number.NEGATIVE_INFINITY;
  #report?: Report;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(parent: HTMLElement, inputs: Inputs, onReport: (report: Report) => void) {
    const { frontEnd, mode, source } = inputs;
    this.#inputs = inputs;
    this.#source = source;
    this.#onReport = onReport;
    mountStylesAsSheet();
    this.view = new EditorView({
      parent,
      doc: withPlainLineEnds(source),
      extensions: [
        analysis,
        lineNumbers(),
        this.#settings.of(settings(inputs)),
        diagnostics(),
        mode.extensions(frontEnd),
        breakpoints(),
        lineMarks(),
        following(),
        pointing((line) => this.#inputs.onHoverLine?.(line)),
        tabKey(),
        editing(frontEnd.lineComment),
        EditorView.updateListener.of((update) => this.#tellOwner(update)),
        EditorView.domEventObservers({ compositionend: () => this.#drawIn(AFTER_COMPOSITION_MS) }),
      ],
    });
  }

  update(inputs: Inputs): void {
    const before = this.#inputs;
    this.#inputs = inputs;
    if (settingsKey(inputs) !== settingsKey(before)) {
      this.view.dispatch({ effects: this.#settings.reconfigure(settings(inputs)) });
    }
    if (inputs.source !== before.source) this.#adopt(inputs.source);
    this.#draw();
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.view.destroy();
  }

  #adopt(source: string): void {
    const echo = this.#echoes.indexOf(source);
    this.#echoes = echo < 0 ? [] : this.#echoes.slice(echo + 1);
    if (echo >= 0 || source === this.#source) return;
    const { state } = this.view;
    this.#source = source;
    this.#adopting = true;
    this.view.dispatch({
      changes: difference(state.doc.toString(), withPlainLineEnds(source)),
    });
    this.#adopting = false;
  }

  #tellOwner({ state, startState, docChanged, transactions }: ViewUpdate): void {
    const { onChange, onBreakpointsChange, onCursorLine } = this.#inputs;
    if (docChanged && !this.#adopting) {
      const typed = transactions.some(
        (edit) => edit.isUserEvent('input.type') || edit.isUserEvent('input.complete'),
      );
      this.#typedAt = typed ? performance.now() : Number.NEGATIVE_INFINITY;
      this.#source = state.doc.toString();
      this.#echoes.push(this.#source);
      onChange?.(this.#source);
    }
    const lines = state.field(breakpointLines);
    if (
      lines !== startState.field(breakpointLines) &&
      lines.join() !== this.#inputs.breakpoints?.join()
    ) {
      onBreakpointsChange?.([...lines]);
    }
    const cursorLine = ({ doc, selection }: EditorState): number =>
      doc.lineAt(selection.main.head).number;
    if (cursorLine(state) !== cursorLine(startState)) onCursorLine?.(cursorLine(state));
  }

  #drawIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#draw(), milliseconds);
  }

  /** The assembly of the document as it stands, if there is one yet. */
  #assembly(): Assembly | undefined {
    const { frontEnd, source, build } = this.#inputs;
    const { state } = this.view;
    if (!build || source !== this.#source) return undefined;
    if (source.length === state.doc.length) return build;
    // CodeMirror counts CR LF as one character, so the owner's positions are off.
    return freshAssembly(state) ?? frontEnd.build(state.doc.toString());
  }

  /** Problems go at once, but the first one waits for a pause in the typing. */
  #reportOn(assembly: Assembly, doc: Text): Report {
    const wait = this.#typedAt + TYPING_PAUSE_MS - performance.now();
    const held = wait > 0 && !this.#report?.problems.length;
    if (held) this.#drawIn(wait);
    const shown = held ? [] : assembly.diagnostics;
    if (this.#report?.assembly === assembly && this.#report.problems.length === shown.length)
      return this.#report;
    const problems = shown.map((diagnostic) => ({
      diagnostic,
      line: doc.lineAt(Math.min(diagnostic.from, doc.length)).number,
    }));
    return { assembly, problems };
  }

  #draw(): void {
    // Redrawing the text under an input method would break off what is being composed.
    if (this.view.compositionStarted) return;
    const { view } = this;
    const inputs = this.#inputs;
    const changed = (...keys: (keyof Inputs)[]): boolean =>
      keys.some((key) => inputs[key] !== this.#drawn[key]);
    const effects: StateEffect<unknown>[] = [];

    const assembly = this.#assembly();
    const report = assembly ? this.#reportOn(assembly, view.state.doc) : this.#report;
    const reported = report !== this.#report;
    this.#report = report;
    if (assembly && assembly !== freshAssembly(view.state)) effects.push(setAssembly.of(assembly));
    if (changed('breakpoints')) effects.push(setBreakpoints.of(inputs.breakpoints ?? []));
    if (inputs.energyByLine && changed('energyByLine'))
      effects.push(setEnergy.of(inputs.energyByLine));
    effects.push(...(inputs.mode.draw?.(inputs, this.#drawn) ?? []));
    if (reported || changed('currentLine', 'faultLine', 'highlightLine')) {
      const problems = (report?.problems ?? []).map(
        ({ line, diagnostic }): LineMark => [line, `has-${diagnostic.severity}`],
      );
      effects.push(
        setLineMarks.of([
          ...problems,
          [inputs.highlightLine, 'is-linked'],
          [inputs.currentLine, 'is-current'],
          [inputs.faultLine, 'is-fault'],
        ]),
      );
    }
    const underlines =
      assembly && report && (reported || changed('language', 'readOnly'))
        ? markDiagnostics(
            view.state,
            report.problems.map(({ diagnostic }) => diagnostic),
            inputs.frontEnd.texts[inputs.language],
          )
        : undefined;
    const followed =
      changed('currentLine', 'faultLine') && (inputs.faultLine ?? inputs.currentLine);
    this.#drawn = inputs;
    if (effects.length > 0 || underlines) view.dispatch({ effects }, underlines ?? {});
    if (followed) followLine(view, followed);
    if (report && reported) this.#onReport(report);
  }
}
