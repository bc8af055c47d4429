// Reads every KTX2 sample with ktx-parse, and checks it against what its own descriptor says.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as ktx from 'ktx-parse';

const folder = process.argv[2];
const open = (name) => ktx.read(new Uint8Array(fs.readFileSync(`${folder}/${name}`)));
const names = fs.readdirSync(folder).filter((name) => name.endsWith('.ktx2'));

for (const name of names) {
  const file = open(name);
  const [descriptor] = file.dataFormatDescriptor;
  const [blockWidth, blockHeight] = descriptor.texelBlockDimension.map((side) => side + 1);
  const fewest = descriptor.colorModel === 164 ? 2 : 1; // PVRTC1
  const blocks = (side, level, block) => Math.max(fewest, Math.ceil(Math.max(1, side >> level) / block));
  let index = 0;
  file.levels.forEach(({ levelData }, level) => {
    const area = blocks(file.pixelWidth, level, blockWidth) * blocks(file.pixelHeight, level, blockHeight);
    assert.equal(levelData.length, area * descriptor.bytesPlane[0] * file.faceCount * Math.max(1, file.layerCount), name);
    assert.ok(levelData.every((byte) => byte === (index++ * 7) % 251), name);
  });
  assert.equal(descriptor.transferFunction === ktx.KHR_DF_TRANSFER_SRGB, /srgb|^srg?8|^slum/.test(name), name);
  assert.ok(descriptor.samples.every((sample) => sample.bitOffset + sample.bitLength < 8 * descriptor.bytesPlane[0]), name);
}
assert.ok(names.length > 130);
assert.equal(open('bc7_srgb.ktx2').vkFormat, ktx.VK_FORMAT_BC7_SRGB_BLOCK);

const cubes = open('cubes.ktx2');
const text = (value) => (typeof value === 'string' ? value : new TextDecoder().decode(value)).replace(/\0$/, '');
assert.deepEqual([cubes.faceCount, cubes.layerCount, cubes.levels.length], [6, 2, 3]);
assert.deepEqual(Object.values(cubes.keyValue).map(text), ['bgr1', 'samples']);
assert.equal(cubes.dataFormatDescriptor[0].flags, ktx.KHR_DF_FLAG_ALPHA_PREMULTIPLIED);
console.log(`ktx-parse read ${names.length} files`);
