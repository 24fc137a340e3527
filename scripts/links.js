// Corrects the links of Markdown that is read somewhere other than in the repository.
import { posix } from 'node:path';

const FENCED = /^(?<indent>[ >]*)(?<fence>`{3,}|~{3,})[^]*?^\k<indent>\k<fence>/;
const CODE = /(?<ticks>`+)[^]*?\k<ticks>/;
const INLINE =
  /(?<bang>!?)\[(?<text>(?:`[^`]*`|\[[^\]]*\]|[^[\]`])*)\]\((?<href>[^\s)]+)(?<title> "[^"]*")?\)/;
const DEFINITION = /^(?<label>\[[^\]^]+\]: +)(?<address>\S+)/;
/** Code is matched too, so that what looks like a link inside it is passed over. */
const PARTS = new RegExp(
  [FENCED, CODE, INLINE, DEFINITION].map((each) => each.source).join('|'),
  'gm',
);

/**
 * Gives each relative link of the page at `path` the address that `addressOf` returns for its target.
 * With no address, the link becomes text that names the target. Paths are from the repository's root.
 *
 * @param {string} path
 * @param {string} markdown
 * @param {(target: string) => string | undefined} addressOf
 * @returns {string}
 */
export function relink(path, markdown, addressOf) {
  return markdown.replace(PARTS, (whole, ...rest) => {
    const { bang, text, href, title = '', label, address } = rest.at(-1);
    const link = href ?? address;
    if (!link || /^([a-z]+:|[#/])/i.test(link)) return whole;

    const [file, anchor] = link.split('#');
    const target = posix.join(posix.dirname(path), decodeURI(file)).replace(/\/$/, '');
    const found = addressOf(target);
    if (found === undefined) {
      if (label) return '';
      return `${text} (${text.includes(target) ? '' : `\`${target}\` `}in the repository)`;
    }
    const moved = encodeURI(found) + (anchor ? `#${anchor}` : '');
    return label ? label + moved : `${bang}[${text}](${moved}${title})`;
  });
}
