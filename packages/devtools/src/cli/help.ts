export const HELP = `Draw, check and inspect the Treestate trees and XState 5 machines that modules export.

Usage
  treestate diagram <source> [--format <format>] [--tree <name>] [--out <path>] [--watch]
  treestate check <source>... [--tree <name>] [--strict] [--json] [--watch]
  treestate inspect [<source or trace>...] [--tree <name>] [--port <number>] [--host <name>]

A source is a file, a folder or a quoted glob, such as "src/**/*.tree.ts". Folders and globs pass
over tests, build output and modules with no tree. Add "!src/old" to leave out more.

Commands
  diagram   Print a diagram of each tree. Mermaid and SVG hold one tree at a time.
  check     List faults such as unreachable states, dead ends and shadowed handlers.
  inspect   Serve the viewer, and print its address. It simulates the trees of sources, shows
            traces (.json), and shows the machines of apps that call connectInspector(address).

Options
  -f, --format <format>   text, dot, mermaid or svg. Default: by the ending of --out, else text.
  -t, --tree <name>       Only the tree with this export name or id.
  -o, --out <path>        Write the diagram to a file.
      --nested            In SVG, draw nested machines inside their states, as the other formats do.
      --strict            Also fail on unknowns, such as undeclared targets and unimplemented names.
      --json              Print the result of the check as one line of JSON.
  -w, --watch             Run again whenever a file changes.
      --port <number>     The viewer's port. 0 picks a free one. Default: 7373, or else a free one.
      --host <name>       The address that the viewer listens on. Default: 127.0.0.1.
      --timeout <seconds> How long one module may take to load. Default: 60.
  -h, --help              Show this help.
  -v, --version           Show the version.

Exit codes
  0   Done, and no problems found.
  1   The check found problems.
  2   Bad arguments, a file that could not be loaded, a named file with no tree, or no tree at all.

Loading a module runs its code.
`;
