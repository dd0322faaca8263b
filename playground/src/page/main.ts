import type { Place, Problem, State } from "../messages";
import { compile } from "./compile";
import { byId, element, placeButton } from "./dom";
import { Editor } from "./editors";
import { EXAMPLES } from "./examples";
import { OptionsForm } from "./options";
import { clearResults, showResults, showVerdict } from "./results";
import { fromFragment, toFragment } from "./share";

const TYPING_PAUSE_MS = 400;

const source = new Editor(byId("source"), "Source", updateSoon);
const compiled = new Editor(byId("compiled"), "Compiled output");
const form = new OptionsForm(byId("options"), updateSoon);
const examples = byId<HTMLSelectElement>("examples");
const [firstExample] = Object.values(EXAMPLES);

const currentState = (): State => ({ code: source.text, options: form.value });
const goTo = (place: Place): void => source.goTo(place);
const notify = (text: string): void => byId("notice").replaceChildren(text);

let work = new AbortController();

/** Drops whatever is under way for an earlier state. */
function restart(): AbortSignal {
  work.abort();
  work = new AbortController();
  showVerdict(["busy", "Running…"]);
  return work.signal;
}

function showProblems(problems: Problem[]): void {
  source.underline(problems);
  const items = problems.map(({ severity, message, place }) =>
    element("li", { className: severity }, place ? placeButton(place, goTo) : "", message),
  );
  byId("problems").replaceChildren(...items);
}

async function update(): Promise<void> {
  const signal = restart();
  const state = currentState();
  const json = JSON.stringify(state);
  examples.value =
    Object.keys(EXAMPLES).find((name) => JSON.stringify(EXAMPLES[name]) === json) ?? "";
  const { problems, output } = await compile(state, signal);
  showProblems(problems);
  compiled.text = output?.code ?? "";
  if (output) return showResults(state.code, output, goTo, signal);
  clearResults();
  showVerdict(["unknown", "Not compiled"]);
}

async function saveInAddress(how: "replaceState" | "pushState" = "replaceState"): Promise<void> {
  history[how](null, "", await toFragment(currentState()));
}

async function saveAndUpdate(): Promise<void> {
  restart();
  await saveInAddress();
  await update();
}

function updateSoon(): void {
  notify("");
  const timer = setTimeout(saveAndUpdate, TYPING_PAUSE_MS);
  restart().addEventListener("abort", () => clearTimeout(timer));
}

function open({ code, options }: State): void {
  notify("");
  source.text = code;
  form.value = options;
  void update();
}

async function openAddress(): Promise<void> {
  try {
    open(location.hash ? await fromFragment(location.hash) : firstExample);
  } catch (error) {
    if (!source.text) open(firstExample);
    notify(`${(error as Error).message} It was not opened.`);
  }
}

/** As a new entry of the history, so that Back returns to the user's own code. */
async function openExample(): Promise<void> {
  const example = EXAMPLES[examples.value];
  const saved = saveInAddress();
  open(example);
  await saved;
  await saveInAddress("pushState");
}

async function copyLink(): Promise<void> {
  await saveInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    notify("Link copied.");
  } catch {
    notify("The browser refused the clipboard. Copy the link from the address bar.");
  }
}

examples.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
examples.addEventListener("change", openExample);
byId("run").addEventListener("click", saveAndUpdate);
byId("share").addEventListener("click", copyLink);
addEventListener("hashchange", openAddress);
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  void saveAndUpdate();
});
void openAddress();
