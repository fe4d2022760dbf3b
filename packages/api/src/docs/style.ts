export const STYLE: string = `:root {
  color-scheme: light dark;
  --text: light-dark(#17212b, #e5eaf0);
  --muted: light-dark(#55626f, #a3b0bd);
  --ground: light-dark(#f5f7f9, #11161c);
  --surface: light-dark(#fff, #1a212a);
  --line: light-dark(#d9dfe6, #323d49);
  --accent: light-dark(#0b5cad, #7db8f5);
  --mono: ui-monospace, Menlo, Consolas, monospace;
}
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 1rem; max-width: 84rem; background: var(--ground); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; }
a { color: var(--accent); }
p { margin: 0.5rem 0; max-width: 48rem; }
h1, h3 { margin: 0; }
h2 { margin: 2rem 0 0.75rem; }
h4 { margin: 1rem 0 0.25rem; color: var(--muted); font-size: 0.8rem; letter-spacing: 0.05em; text-transform: uppercase; }
ul { margin: 0; padding: 0; list-style: none; }
code, pre, input, textarea, .fields b { font-family: var(--mono); font-size: 0.85rem; overflow-wrap: anywhere; }
nav > ul { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; margin-top: 1rem; font-weight: 600; }
nav ul ul { display: none; font-size: 0.875rem; font-weight: 400; }
nav a { display: block; padding: 0.125rem 0; text-decoration: none; }
nav ul ul a { color: var(--text); }
nav a:hover { text-decoration: underline; }
article, .schema { margin-bottom: 1rem; padding: 1rem; border: 1px solid var(--line); border-radius: 0.5rem; background: var(--surface); }
.schema { margin-bottom: 0.5rem; padding-block: 0.5rem; }
summary { cursor: pointer; }
.route code { font-size: 0.95rem; }
.method { padding: 0.15rem 0.45rem; border-radius: 0.25rem; background: #0b5cad; color: #fff; font: 600 0.75rem var(--mono); }
.method.GET { background: #17693f; }
.fields li { padding: 0.35rem 0; border-top: 1px solid var(--line); font-size: 0.875rem; }
.fields .fields { margin: 0.35rem 0 0 0.25rem; padding-left: 0.75rem; border-left: 2px solid var(--line); }
.fields i { color: light-dark(#a3410a, #f3a86f); font-size: 0.75rem; font-style: normal; }
.type, .note { color: var(--muted); }
.type code { padding: 0 0.25rem; border-radius: 0.25rem; background: var(--ground); color: var(--text); }
.note { display: block; }
label { display: block; margin-bottom: 0.5rem; color: var(--muted); font-size: 0.875rem; }
label.inline { margin: 0; }
input[name="address"], textarea, pre { display: block; width: 100%; padding: 0.5rem; border: 1px solid var(--muted); border-radius: 0.25rem; background: var(--ground); color: var(--text); }
textarea { resize: vertical; }
pre { max-height: 26rem; margin: 0.75rem 0 0; overflow: auto; border-color: var(--line); white-space: pre-wrap; }
pre[hidden] { display: none; }
.actions { display: flex; flex-wrap: wrap; gap: 1rem; align-items: center; }
button { padding: 0.45rem 1.25rem; border: 0; border-radius: 0.25rem; background: #0b5cad; color: #fff; font: inherit; cursor: pointer; }
@media (min-width: 62rem) {
  body { display: grid; grid-template-columns: 15rem minmax(0, 1fr); column-gap: 2rem; padding: 0 2rem 2rem; }
  header { grid-column: 2; padding-top: 2rem; }
  nav { position: sticky; top: 0; grid-area: 1 / 1 / span 2; max-height: 100vh; padding-block: 1rem; overflow: auto; }
  nav > ul { flex-direction: column; }
  nav ul ul { display: block; }
  .columns { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 2rem; }
}
`;
