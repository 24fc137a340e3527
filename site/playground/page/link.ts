// A link carries its code after the `#`, which a browser sends to no server.

/** A short link can inflate to gigabytes, so reading stops here. */
const MAX_BYTES = 500_000;

export async function packCode(code: string): Promise<string> {
  const blob = new Blob([code]);
  if (blob.size > MAX_BYTES) throw new Error('This code is too long for a link.');
  const packed = blob.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Rejects for text that is cut short, altered or too large. */
export async function unpackCode(text: string): Promise<string> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      if ((size += chunk.length) > MAX_BYTES) throw new RangeError('The code is too long.');
      next.enqueue(chunk);
    },
  });
  const unpacked = new Blob([Uint8Array.from(binary, (each) => each.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(limit);
  return new Response(unpacked).text();
}
