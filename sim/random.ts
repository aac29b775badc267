/** The sfc32 generator: numbers from 0 up to 1 that are the same for the same seed on every machine. */
export function seededRandom(seed: number): () => number {
  let [a, b, c, count] = [0x9e3779b9, Math.floor(seed / 2 ** 32) | 0, seed | 0, 1];
  const next = (): number => {
    const sum = (((a + b) | 0) + count++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + sum) | 0;
    return (sum >>> 0) / 2 ** 32;
  };
  // Nearby seeds only drift apart after some rounds.
  for (let round = 0; round < 15; round++) next();
  return next;
}
