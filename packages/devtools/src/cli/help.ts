export const HELP = `Draw and check the Treestate trees that a TypeScript or JavaScript module exports.

Usage
  treestate diagram <file> [--format <format>] [--tree <name>] [--out <path>]
  treestate check <file>... [--tree <name>] [--strict]

Commands
  diagram   Print a diagram of each tree. Mermaid and SVG hold one tree at a time.
  check     List unreachable states, dead ends and shadowed handlers.

Options
  -f, --format <format>   text, dot, mermaid or svg. Default: by the ending of --out, else text.
  -t, --tree <name>       Only the tree with this export name or id.
  -o, --out <path>        Write the diagram to a file.
      --strict            Also fail where undeclared targets keep the check from knowing.
  -h, --help              Show this help.
  -v, --version           Show the version.

Exit codes
  0   Done, and no problems found.
  1   The check found problems.
  2   Bad arguments, or a file that could not be loaded or has no tree.

Loading a module runs its code.
`;
