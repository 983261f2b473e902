/** The inspector's look. It lives in a shadow root, so it and the app cannot style each other. */
export const styles = `
:host { all: initial; }
.dock { position: fixed; right: 12px; bottom: 12px; z-index: 2147483000; display: grid; justify-items: end; gap: 8px;
  font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace; color: #e6e9f0; }
button, input { font: inherit; color: inherit; border: 1px solid #5a6380; border-radius: 6px; background: #1b2030; padding: 4px 10px; }
button { cursor: pointer; }
section { box-sizing: border-box; width: min(560px, 100vw - 24px); max-height: 75vh; overflow: auto; padding: 12px 14px;
  border-radius: 10px; background: #11141f; box-shadow: 0 8px 32px #0007; overflow-wrap: anywhere; }
h2 { margin: 14px 0 4px; font-size: 11px; letter-spacing: .08em; text-transform: uppercase; color: #a9b2cc; }
form { display: flex; gap: 6px; }
input { flex: 1; min-width: 0; }
ul, ol { margin: 0; padding: 0; list-style: none; }
.view { margin-top: 6px; padding-left: 10px; border-left: 2px solid #3a4260; }
.quiet, summary { color: #a9b2cc; }
summary { cursor: pointer; }
.good { color: #7ee2a8; }
.busy { color: #ffd479; }
.bad { color: #ff9b9b; }
`;
