import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

/** CodeMirror, as far as the section needs it. Tab is left to move the focus. */
export class CodeEditor {
  #view;

  /**
   * @param {ShadowRoot} root
   * @param {string} doc
   * @param {{ onEdit(code: string): void, onRun(): void }} listeners
   */
  constructor(root, doc, { onEdit, onRun }) {
    const extensions = [
      lineNumbers(),
      EditorView.lineWrapping,
      history(),
      javascriptLanguage,
      indentOnInput(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      keymap.of([{ key: 'Mod-Enter', run: () => (onRun(), true) }, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': 'Your learner’s code', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit(this.code)),
    ];
    this.#view = new EditorView({ root, doc, extensions });
  }

  get element() {
    return this.#view.dom;
  }

  get code() {
    return this.#view.state.doc.toString();
  }

  /** Replaces all of it, as one step of Undo. */
  set code(insert) {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, selection: { anchor: 0 }, annotations: isolateHistory.of('full') });
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** Underlines the line of a mistake and shows it, or clears the mark. @param {{ line?: number, message: string }} [mistake] */
  mark({ line, message } = { message: '' }) {
    const { state } = this.#view;
    if (!line) return this.#view.dispatch(setDiagnostics(state, []));
    const { from, to, text } = state.doc.line(Math.min(line, state.doc.lines));
    const start = from + Math.max(text.search(/\S/), 0);
    this.#view.dispatch(setDiagnostics(state, [{ from: start, to, severity: 'error', message }]), {
      selection: { anchor: start },
    });
    // Scrolling only the editor keeps the message, which is under it, where it is.
    const { scrollDOM } = this.#view;
    scrollDOM.scrollTop = this.#view.lineBlockAt(from).top - scrollDOM.clientHeight / 2;
  }

  destroy() {
    this.#view.destroy();
  }
}
