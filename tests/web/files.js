// Texture files for the page's test, made by hand from their specifications.
const words = (...values) => [...new Uint8Array(new Uint32Array(values).buffer)];
const ascii = (text) => [...new TextEncoder().encode(text)];
const repeated = (bytes, count) => Array.from({ length: count }, () => bytes).flat();
const ktxMagic = (version) => [0xAB, ...ascii(`KTX ${version}`), 0xBB, 13, 10, 26, 10];

// RGBA8. Each level is a list of texels' bytes.
function ktx({ width, height = 0, depth = 0, layers = 0, faces = 1, levels, pairs = [] }) {
  const keyValues = pairs.flatMap(([key, value]) => {
    const pair = ascii(`${key}\0${value}\0`);
    return [...words(pair.length), ...pair, ...repeated([0], -pair.length & 3)];
  });
  const header = words(0x04030201, 0x1401, 1, 0x1908, 0x8058, 0x1908, width, height, depth, layers, faces, levels.length, keyValues.length);
  const imageSize = (level) => level.length / (layers === 0 ? faces : 1);
  return [...ktxMagic(11), ...header, ...keyValues, ...levels.flatMap((level) => [...words(imageSize(level)), ...level])];
}

// One level of RGBA8 in sRGB, supercompressed by `scheme`.
function ktx2(width, height, scheme, stored) {
  const sample = (index, channel) => words(index * 8 | 7 << 16 | channel << 24, 0, 0, 255);
  const descriptor = [...words(92, 0, 2 | 88 << 16, 0x020101, 0, 4, 0), ...[0, 1, 2, 0x1F].flatMap((channel, i) => sample(i, channel))];
  const header = words(43, 1, width, height, 0, 0, 1, 1, scheme, 104, 92, 0, 0, 0, 0, 0, 0, 196, 0, stored.length, 0, width * height * 4, 0);
  return [...ktxMagic(20), ...header, ...descriptor, ...stored];
}

// A Zstandard frame of one raw block.
const zstd = (bytes) => [...words(0xFD2FB528), 0x20, bytes.length, ...words(1 | bytes.length << 3).slice(0, 3), ...bytes];

function dds(width, height, fourCC, blocks) {
  return [...ascii('DDS '), ...words(124, 0x1007, height, width, 0, 0, 1), ...repeated([0], 44), ...words(32, 4), ...ascii(fourCC),
    ...repeated([0], 20), ...words(0x1000, 0, 0, 0, 0), ...blocks];
}
