import type { Version } from './format.js';

/** A date or dotted numbers, then a prerelease and a build as in Semantic Versioning. */
const ORDERED = /^v?(\d+(?:-\d+)+(?:\.\d+)*|\d+(?:\.\d+)*)(?:-([\w.-]+))?(?:\+[\w.-]+)?$/;

/** Numbers have an order, and so have texts like `1.10.0`, `2.0.0-beta.1` and `2026-03-01`. */
export function isNewer(version: Version, other: Version): boolean {
  if (version === undefined || other === undefined) return version !== undefined;
  if (typeof version === 'number' && typeof other === 'number') return version > other;
  const [a, b] = [version, other].map((each) => ORDERED.exec(String(each)));
  if (!a || !b) return false;
  const order = compareLists(a[1]!.split(/[.-]/), b[1]!.split(/[.-]/), '0');
  if (order) return order > 0;
  // A release comes after its prereleases.
  if (!a[2] || !b[2]) return !!b[2];
  return compareLists(a[2].split('.'), b[2].split('.')) > 0;
}

/** With no `filler` for its missing parts, the shorter list comes first. */
function compareLists(a: readonly string[], b: readonly string[], filler?: string): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const [left, right] = [a[i] ?? filler, b[i] ?? filler];
    if (left === undefined || right === undefined) return a.length - b.length;
    const order = compareParts(left, right);
    if (order) return order;
  }
  return 0;
}

/** Numbers come before words, and words are in the order of ASCII. */
function compareParts(a: string, b: string): number {
  const [aIsNumber, bIsNumber] = [a, b].map((part) => /^\d+$/.test(part));
  if (aIsNumber && bIsNumber) return Number(a) - Number(b);
  if (aIsNumber !== bIsNumber) return aIsNumber ? -1 : 1;
  return a === b ? 0 : a < b ? -1 : 1;
}
