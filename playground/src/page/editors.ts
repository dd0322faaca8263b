import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Place, Problem } from "../messages";

export class Editor {
  private readonly view: EditorView;

  /** Without `onEdit` it is read-only. Tab is left unbound, so that it moves on through the page. */
  constructor(parent: HTMLElement, label: string, onEdit?: () => void) {
    const editing: Extension = onEdit
      ? [
          history(),
          indentOnInput(),
          bracketMatching(),
          EditorView.updateListener.of(({ transactions }) => {
            if (transactions.some((step) => step.docChanged && !step.isUserEvent("set"))) onEdit();
          }),
        ]
      : EditorState.readOnly.of(true);
    // The page runs the program on Mod-Enter.
    const keys = [...defaultKeymap, ...historyKeymap].filter(({ key }) => key !== "Mod-Enter");
    this.view = new EditorView({
      parent,
      extensions: [
        editing,
        keymap.of(keys),
        lineNumbers(),
        javascriptLanguage,
        syntaxHighlighting(classHighlighter),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    if (insert === this.text) return;
    this.view.dispatch({ changes: { from: 0, to: this.text.length, insert }, userEvent: "set" });
  }

  goTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(place) }, scrollIntoView: true });
    this.view.focus();
  }

  underline(problems: Problem[]): void {
    const { state } = this.view;
    const marks = problems.flatMap(({ place, severity, message }) => {
      if (!place) return [];
      const from = this.offsetOf(place);
      const to = Math.max(state.wordAt(from)?.to ?? 0, Math.min(from + 1, state.doc.length));
      return [{ from, to, severity, message }];
    });
    this.view.dispatch(setDiagnostics(state, marks));
  }

  /** The text may have changed since the place was found. */
  private offsetOf({ line, column }: Place): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
