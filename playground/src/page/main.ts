import { Button, byId, notify } from './dom.ts';
import { BadLink, fragmentFor, programIn } from './link.ts';
import { Workbench } from './workbench.ts';

const DRAFT = 'loopi-draft';

const examples = byId<HTMLSelectElement>('examples');
examples.append(...EXAMPLES.map(({ title }, at) => new Option(title, `${at}`)));

/** An edit makes the program the visitor's own: no example any more, and not that of the link. */
const workbench = new Workbench(() => {
  examples.value = '';
  byId('notice').hidden = true;
  if (location.hash !== '') history.replaceState(null, '', location.pathname + location.search);
});

function openExample(at: number): void {
  workbench.open(EXAMPLES[at].text);
  examples.value = `${at}`;
  void workbench.run();
}

/** Someone else's program waits to be run. */
async function openLink(): Promise<void> {
  const { hash } = location;
  if (hash === '') return;
  try {
    workbench.open(await programIn(hash));
    history.replaceState(null, '', hash);
  } catch (error) {
    if (workbench.editor.text === '') openExample(0);
    throw error;
  }
}

async function share(): Promise<void> {
  history.replaceState(null, '', await fragmentFor(workbench.editor.text));
  try {
    await navigator.clipboard.writeText(location.href);
    notify('The link is copied. It carries the whole program.');
  } catch {
    notify('Copy the link from the address bar. It carries the whole program.');
  }
}

function buttonFor({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string | undefined {
  if (key === 'Enter' && (ctrlKey || metaKey)) return 'run';
  if (code === 'KeyF' && shiftKey && altKey) return 'format';
  return key === 'F10' && !shiftKey ? 'step' : undefined;
}

function explain(error: unknown): void {
  if (!(error instanceof BadLink)) throw error;
  notify(error.message, 'fault');
}

new Button('run', () => {
  void workbench.run();
  // In a narrow window the output is far below.
  byId('runs').scrollIntoView({ block: 'nearest' });
});
new Button('format', () => void workbench.format());
new Button('share', () => void share().catch(explain));
new Button('dismiss', () => (byId('notice').hidden = true));
examples.addEventListener('change', () => openExample(Number(examples.value)));
addEventListener('hashchange', () => void openLink().catch(explain));

addEventListener('keydown', (event) => {
  const button = buttonFor(event);
  if (!button) return;
  event.preventDefault();
  byId(button).click();
});

addEventListener('unhandledrejection', ({ reason }: PromiseRejectionEvent) => {
  notify(`The playground failed: ${reason instanceof Error ? reason.message : String(reason)}`, 'fault');
});

// A reload keeps what was typed. It is in the history entry, which needs no permission to store.
addEventListener('beforeunload', () => {
  history.replaceState(examples.value === '' ? { [DRAFT]: workbench.editor.text } : null, '');
});

const draft = (history.state as Record<string, string> | null)?.[DRAFT];
if (location.hash !== '') void openLink().catch(explain);
else if (draft) workbench.open(draft);
else openExample(0);
