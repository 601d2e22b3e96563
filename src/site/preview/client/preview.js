import { Viewer } from './viewer.js';

/** More would slow each refresh of a large site; the filter finds the rest. */
const MAX_LISTED = 500;

const byId = (id) => document.getElementById(id);
const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');

/** Children that are strings become text, never markup. */
function element(name, attributes, ...children) {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) if (value) node.setAttribute(key, value);
  node.append(...children);
  return node;
}

let state = { site: '', documents: [], diagnostics: [], errors: 0, warnings: 0 };

const viewer = new Viewer(byId('stage'), (page, pages, scale) => {
  byId('page').value = page;
  byId('pages').textContent = pages;
  byId('zoom').textContent = `${Math.round(scale * 100)}%`;
});

function selected() {
  return state.documents.find(({ output }) => `#${encodePath(output)}` === location.hash) ?? state.documents[0];
}

function showStatus(kind, text) {
  byId('status').dataset.state = kind;
  byId('status').textContent = text;
}

function showList() {
  const current = selected();
  const filter = byId('filter').value.toLowerCase();
  const matches = state.documents.filter(({ title, output }) => `${title} ${output}`.toLowerCase().includes(filter));
  const items = matches.slice(0, MAX_LISTED).map((entry) => {
    const { output, title, pages, failed, source } = entry;
    const attributes = {
      href: `#${encodePath(output)}`,
      title: source,
      class: failed && 'failed',
      'aria-current': entry === current && 'page',
    };
    const note = failed ? 'last good version' : count(pages, 'page');
    return element(
      'li',
      {},
      element('a', attributes, element('b', {}, title), element('small', {}, `${output} · ${note}`)),
    );
  });
  if (matches.length > MAX_LISTED)
    items.push(element('li', {}, element('small', {}, `${matches.length - MAX_LISTED} more: use the filter`)));
  byId('documents').replaceChildren(...items);
}

async function showDocument() {
  const entry = selected();
  document.title = `${entry?.title ?? state.site} – docgen`;
  byId('title').textContent = entry?.title ?? '';
  byId('notice').textContent = entry ? '' : 'No PDFs yet. Save a Markdown or HTML file in content/.';
  byId('download').hidden = !entry;
  if (!entry) return viewer.clear();
  // A document that is added above it in the list must not take its place.
  history.replaceState(null, '', `#${encodePath(entry.output)}`);
  const url = `${location.origin}/dist/${encodePath(entry.output)}`;
  byId('download').href = url;
  try {
    await viewer.show(entry.output, `${url}?${entry.sha256}`);
  } catch (error) {
    showStatus('failed', `${entry.output} could not be shown: ${error.message}`);
  }
}

function diagnosticItem({ severity, code, message, file, line, column, excerpt }) {
  const place = [file, line, column].filter(Boolean).join(':');
  const lines = excerpt?.lines.map((text, index) => {
    const number = excerpt.firstLine + index;
    return element(number === line ? 'mark' : 'span', { 'data-line': number }, text);
  });
  return element(
    'li',
    { class: severity },
    element('p', {}, element('code', {}, place), ' ', element('small', {}, `${severity} ${code}`)),
    element('p', {}, message),
    lines ? element('pre', {}, ...lines) : '',
  );
}

function showDiagnostics() {
  const { diagnostics, errors, warnings } = state;
  const counts = [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')];
  byId('problems').hidden = diagnostics.length === 0;
  if (errors > 0) byId('problems').open = true;
  byId('problem-count').textContent = counts.filter(Boolean).join(', ');
  byId('diagnostics').replaceChildren(...diagnostics.map(diagnosticItem));
  showStatus(errors > 0 ? 'failed' : 'ready', errors > 0 ? 'Build failed' : 'Up to date');
}

/** A link from one of the site's PDFs to another opens it here. */
function followLink(event) {
  const href = event.target.closest('a')?.href.replace(/#.*/, '');
  const entry = state.documents.find(({ output, url }) =>
    [url, `${location.origin}/dist/${encodePath(output)}`].includes(href),
  );
  if (!entry) return;
  event.preventDefault();
  location.hash = encodePath(entry.output);
}

const events = new EventSource('/events');
events.addEventListener('building', () => showStatus('building', 'Building'));
events.addEventListener('error', () => showStatus('offline', 'docgen watch has stopped'));
events.addEventListener('built', ({ data }) => {
  state = JSON.parse(data);
  byId('site').textContent = state.site;
  showList();
  showDiagnostics();
  showDocument();
});

addEventListener('hashchange', () => {
  showList();
  showDocument();
});
byId('stage').addEventListener('click', followLink);
byId('filter').addEventListener('input', showList);
byId('page').addEventListener('change', ({ target }) => viewer.goTo(Number(target.value)));
byId('zoom-in').addEventListener('click', () => viewer.zoomBy(1));
byId('zoom-out').addEventListener('click', () => viewer.zoomBy(-1));
byId('fit-width').addEventListener('click', () => viewer.zoomTo('page-width'));
byId('fit-page').addEventListener('click', () => viewer.zoomTo('page-fit'));
