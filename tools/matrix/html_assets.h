// The style and the script of the HTML page.
#ifndef TEXGATE_TOOLS_MATRIX_HTML_ASSETS_H_
#define TEXGATE_TOOLS_MATRIX_HTML_ASSETS_H_

#include <string_view>

namespace texgate::matrix {

inline constexpr std::string_view kPageStyle = R"css(
:root {
  color-scheme: light dark;
  --page: #fff; --ink: #1b1f24; --faint: #616a75; --line: #d8dde3; --head: #f3f5f7;
  --yes: #d3f2db; --needs: #fdeebb; --focus: #0b5fd0;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171b; --ink: #e4e8ec; --faint: #98a2ad; --line: #343b44; --head: #1f242a;
    --yes: #17472a; --needs: #54430f; --focus: #6cb0ff;
  }
}
* { box-sizing: border-box; }
body {
  margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 21rem;
  font: 14px/1.4 system-ui, sans-serif; background: var(--page); color: var(--ink);
}
header { grid-column: 1 / -1; padding: .7rem 1rem; border-bottom: 1px solid var(--line); }
header p { margin: .4rem 0 0; display: flex; flex-wrap: wrap; gap: .3rem 1rem; align-items: center; }
h1, h2, caption { margin: 0; font-size: 1.05rem; font-weight: 600; text-align: left; }
caption { padding: .6rem 0; white-space: nowrap; }
input { width: 18rem; max-width: 100%; padding: .25rem .5rem; font: inherit; }
code, aside { overflow-wrap: anywhere; }
main { overflow: auto; margin-left: 1rem; }
aside { overflow: auto; padding: .7rem 1rem; border-left: 1px solid var(--line); }
dt { margin-top: .6rem; color: var(--faint); }
dd { margin: 0; }
table { border-spacing: 0; margin-bottom: 1rem; }
th, td {
  padding: .15rem .45rem; white-space: nowrap; border: solid var(--line); border-width: 0 1px 1px 0;
}
th { background: var(--head); font-weight: 600; }
thead { position: sticky; top: 0; z-index: 1; }
tbody th { font: 13px ui-monospace, monospace; text-align: left; }
tbody th:first-child { position: sticky; left: 0; }
td { text-align: center; cursor: pointer; scroll-margin: 16rem 0 0 18rem; }
td:focus { outline: none; }
td.chosen { outline: 2px solid var(--focus); outline-offset: -2px; }
.pairwise td { padding: .15rem .25rem; font-size: 12px; }
.upright { padding: .4rem 0; vertical-align: bottom; font: 12px ui-monospace, monospace; }
.upright span { writing-mode: vertical-rl; rotate: 180deg; }
.key { padding: 0 .4rem; border: 1px solid var(--line); }
.yes { background: var(--yes); }
.needs { background: var(--needs); }
.no, output { color: var(--faint); }
@media (max-width: 50rem) {
  body { grid-template: auto minmax(0, 1fr) 30vh / minmax(0, 1fr); }
  aside { border-top: 1px solid var(--line); }
}
)css";

// A cell's title has a line for each fact, as "label: text". Its column's <col> names the column.
inline constexpr std::string_view kPageScript = R"js(
const filter = document.getElementById('filter');
const rows = [...document.querySelectorAll('tbody tr')];
const keysOf = row => [...row.querySelectorAll('th')].map(key => key.textContent).join(' ');
const element = (tag, textContent) => Object.assign(document.createElement(tag), {textContent});
let chosen = null;

// Tab stops at one cell, and the arrow keys go on from there.
function makeTabStop(cell) {
  document.querySelector('td[tabindex]')?.removeAttribute('tabindex');
  if (cell) cell.tabIndex = 0;
}

function applyFilter() {
  const words = filter.value.toLowerCase().replace(/\bgl_/g, '').split(/\s+/);
  for (const row of rows) {
    const text = `${keysOf(row)} ${row.dataset.kinds}`.toLowerCase();
    row.hidden = !words.every(word => text.includes(word));
  }
  const shown = rows.filter(row => !row.hidden);
  document.getElementById('count').value = `${shown.length} of ${rows.length} rows`;
  makeTabStop(shown[0]?.querySelector('td'));
}

function choose(cell) {
  if (!cell) return;
  chosen?.classList.remove('chosen');
  chosen = cell;
  cell.classList.add('chosen');
  makeTabStop(cell);
  cell.focus();
  const column = cell.closest('table').querySelectorAll('col')[cell.cellIndex].dataset;
  const lines = (cell.title || `value: ${cell.textContent || '-'}`).split('\n');
  if (column.profile) lines.unshift(`profile: ${column.profile}`);
  const facts = element('dl', '');
  for (const line of lines) {
    const colon = line.indexOf(': ');
    facts.append(element('dt', line.slice(0, colon)), element('dd', line.slice(colon + 2)));
  }
  const heading = element('h2', `${keysOf(cell.parentElement)}: ${column.name}`);
  document.getElementById('detail').replaceChildren(heading, facts);
}

function neighbour(cell, key) {
  if (key === 'ArrowLeft') return cell.previousElementSibling?.closest('td');
  if (key === 'ArrowRight') return cell.nextElementSibling;
  const step = {ArrowUp: 'previousElementSibling', ArrowDown: 'nextElementSibling'}[key];
  let row = step && cell.parentElement[step];
  while (row?.hidden) row = row[step];
  return row?.cells[cell.cellIndex];
}

const main = document.querySelector('main');
for (const type of ['click', 'focusin']) {
  main.addEventListener(type, event => {
    const cell = event.target.closest('td');
    if (cell !== chosen) choose(cell);
  });
}
main.addEventListener('keydown', event => {
  const next = event.target.matches('td') && neighbour(event.target, event.key);
  if (!next) return;
  event.preventDefault();
  choose(next);
});
filter.addEventListener('input', applyFilter);
applyFilter();
)js";

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_HTML_ASSETS_H_
