export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #16202c; --muted: #5a6675; --line: #dfe3e8 }
.passed { --tone: #14683a; --wash: #e3f5ea }
.drift { --tone: #7d5200; --wash: #fdf2d5 }
.failed { --tone: #b01e24; --wash: #fde6e6 }
.unchecked { --tone: #5a6675; --wash: #eef0f3 }
@media (prefers-color-scheme: dark) {
  :root { --page: #10151c; --card: #19212b; --ink: #e6ebf1; --muted: #9aa7b6; --line: #2d3845 }
  .passed { --tone: #7bdca2; --wash: #14301f }
  .drift { --tone: #f2c866; --wash: #372c10 }
  .failed { --tone: #ff9b9b; --wash: #401a1c }
  .unchecked { --tone: #9aa7b6; --wash: #222c38 }
}
body { max-width: 72rem; margin: auto; padding: 2rem 1rem; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; color: var(--tone); font-size: 1.9rem; line-height: 1.2 }
h2, h3, header p { margin: .25rem 0 }
h3 { font-size: 1rem }
a { color: inherit }
.muted, dt, summary { color: var(--muted) }
section { margin-top: 1.5rem; padding: 1.25rem; border: 1px solid var(--line); border-radius: 12px; background: var(--card) }
section > .muted { margin-top: 0 }
.legend { display: flex; flex-wrap: wrap; gap: .4rem; padding-top: .5rem }
.pill { padding: .15rem .65rem; border-radius: 1rem; background: var(--wash); color: var(--tone); font-size: .8rem; font-weight: 600; vertical-align: middle; white-space: nowrap }
.notice { padding: .5rem .75rem; border-radius: 8px; background: var(--wash); color: var(--tone) }
.grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(12.5rem, 45%), 1fr)); gap: .35rem; padding: 0; list-style: none }
.grid li { padding: .35rem .6rem; border-radius: 6px; background: var(--wash); color: var(--tone); font-size: .82rem }
.grid b { display: block; font-weight: 600 }
article { margin: .75rem 0; padding: .75rem 1rem; border: 1px solid var(--line); border-radius: 8px }
.cause { padding: .55rem 0; border-top: 1px solid var(--line) }
.cause > summary { color: var(--ink) }
.cause > summary small { display: block; margin-left: 1rem }
.cause > p { margin: .5rem 0 0; scroll-margin-top: 6rem }
.skips details { margin-left: 1rem }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1rem 1rem; margin: .5rem 0 }
dd { margin: 0 }
code, pre { font-family: ui-monospace, monospace; font-size: .85rem }
pre { margin: 0; padding: .6rem .75rem; border-radius: 6px; background: var(--page); white-space: pre-wrap; user-select: all }
summary { cursor: pointer }
`
