// Uses the page as a person would, and reads what it shows. `./dev web test` appends this to it.
let failures = 0;

function expect(what, actual, expected) {
  if (expected instanceof RegExp ? expected.test(actual) : String(actual) === String(expected)) return;
  console.log(`FAILED ${what}: expected ${expected}, but got ${actual}`);
  ++failures;
}

const shown = () => new Promise((resolve) => document.addEventListener('shown', resolve, { once: true }));
const seen = (id) => ($(id).checkVisibility() ? $(id).innerText : '');
const canvases = () => [...document.querySelectorAll('#chain canvas')];
const pixel = (level, x = 0, y = 0) => [...canvases()[level].getContext('2d').getImageData(x, y, 1, 1).data];

function drop(name, bytes) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  return shown();
}

function type(fields) {
  for (const input of $('describe').querySelectorAll('[name]')) input.value = fields[input.name] ?? '';
  $('describe').querySelector('button').click();
}

function choose(id, value) {
  Object.assign($(id), typeof value === 'boolean' ? { checked: value } : { value }).dispatchEvent(new Event('input', { bubbles: true }));
}

const [red, green, blue, white] = [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], [255, 255, 255, 255]];
const quarters = [red, green, blue, white].flat();
const shade = (n) => [10 + 20 * n, 0, 0, 255];
const shades = (count, texels) => Array.from({ length: count }, (_, n) => repeated(shade(n), texels)).flat();

async function testFiles() {
  await drop('a.ktx', ktx({ width: 2, height: 2, levels: [quarters, shade(3)] }));
  expect('the levels of a file', [pixel(0), pixel(0, 1, 0), pixel(0, 0, 1), pixel(1)], [red, green, blue, shade(3)]);
  expect('its offsets', seen('levels'), /0\s+2x2\s+68\s+16\s+8\s+1\s+1x1\s+88\s+4\s+4/);
  expect('its byte map', $('map').firstChild.getBBox().x.toFixed(3), (68 / 92).toFixed(3));
  expect('its type', seen('type'), 'using Texture = Storage2D<Format::rgba8, 2, 2>;');
  expect('the loader', seen('loaded'), /^loaded: as is/);

  await drop('up.ktx', ktx({ width: 2, height: 2, levels: [quarters], pairs: [['KTXorientation', 'S=r,T=u']] }));
  expect('a file with the bottom row first', pixel(0), blue);
  await drop('clear.ktx', ktx({ width: 1, height: 1, levels: [[255, 0, 0, 0]] }));
  expect('a clear texel', pixel(0)[3], 0);
  choose('opaque', true);
  expect('the same without alpha', pixel(0), red);
  choose('opaque', false);

  await drop('cube.ktx', ktx({ width: 2, height: 2, faces: 6, levels: [repeated(quarters, 6), shades(6, 1)] }));
  for (let face = 0; face < 6; ++face) {
    choose('face', face);
    expect(`face ${face}`, [pixel(0), pixel(0, 1, 0), pixel(1)], [red, green, shade(face)]);
  }
  await drop('cubes.ktx', ktx({ width: 1, height: 1, layers: 2, faces: 6, levels: [shades(12, 1)] }));
  choose('layer', 1);
  choose('face', 3);
  expect('a cube array, which WebGL lacks', [pixel(0), seen('loaded').includes('2D_ARRAY')], [shade(9), true]);
  await drop('volume.ktx', ktx({ width: 1, height: 1, depth: 4, levels: [shades(4, 1), shades(2, 1)] }));
  choose('slice', 3);
  expect('a volume', [pixel(0), pixel(1)], [shade(3), shade(1)]);

  await drop('odd.dds', dds(3, 3, 'DXT1', [0x00, 0xF8, 0, 0, 0, 0, 0, 0]));
  expect('blocks that WebGL refuses', [pixel(0, 2, 2), seen('loaded').startsWith('loaded: decoded')], [red, true]);
  const grey = [100, 150, 200, 255];
  await drop('zstd.ktx2', ktx2(1, 1, 2, zstd(grey)));
  expect('Zstandard and sRGB', pixel(0), grey);
  await drop('zlib.ktx2', ktx2(2, 2, 3, [...fflate.zlibSync(new Uint8Array(quarters))]));
  expect('zlib', pixel(0, 1, 0), green);
}

async function testBadFiles() {
  const markup = '<img src=x onerror="finish(9)">\\"</scr' + 'ipt>';
  await drop(markup, ktx({ width: 2, height: 2, levels: [quarters], pairs: [[markup, markup]] }));
  expect('a name with markup', seen('title'), markup);
  expect('a key with markup', seen('notes').includes(`${markup} = ${markup}`), true);
  await drop(markup, ascii('not a texture at all'));
  expect('a bad file', [seen('error').startsWith(`${markup}: the file starts with`), seen('answer')], [true, '']);
  expect('elements made from text', document.images.length, 0);
  await drop('empty', []);
  expect('an empty file', seen('error'), /^empty: .*0/);
  await drop('short.ktx', ktx({ width: 2, height: 2, levels: [quarters] }).slice(0, -3));
  expect('a truncated file', seen('error'), /3 are missing/);
  for (const stored of [[1, 2, 3, 4, 5, 6], zstd(quarters)]) {
    await drop('corrupt.ktx2', ktx2(1, 1, 2, stored));
    expect('bad Zstandard', [seen('loaded'), seen('pictures')], /^not loaded: level 0 decompressed to 0 bytes.*,$/);
  }
  await drop('huge.ktx2', ktx2(16384, 16384, 2, zstd(red)));
  expect('a small file that claims a gibibyte', seen('loaded'), /^not loaded/);
}

function testDescriptions() {
  type({ format: 'VK_FORMAT_BC7_SRGB_BLOCK', size: '1920 × 1080' });
  expect('a typed format', [seen('bytes').split(' ')[0], canvases().length, seen('error')], [2766224, 11, '']);
  expect('its verdicts', seen('profiles'), /gl41\s+GL_INVALID_ENUM.*\s+with the loader: decoded.*\s+gl42.*gl46\s+accepted/);
  type({ format: 'bgra8unorm', size: '8', target: 'cube', levels: '2', 'row-alignment': '256' });
  expect('a type with a packing', seen('type'),
    'using Texture = StorageCube<Format::rgba8, 8, 2, Packing{.row_alignment = 256, .transfer = {transfers::bgra, transfers::unsigned_byte}}>;');
  for (const format of ['rgba16f', 'rgb565', 'rg8_snorm', 'rgba8ui', 'r16i', 'depth_component16', 'astc_6x6', 'luminance8']) {
    type({ format, size: '24x24', layers: '2' });
    const colours = new Set(new Uint32Array(canvases()[0].getContext('2d').getImageData(0, 0, 24, 24).data.buffer));
    expect(`a picture in ${format}`, [seen('loaded').startsWith('loaded'), colours.size > 8], [true, true]);
  }
  type({ format: 'rgb8', size: '16x16' });
  const plain = pixel(0, 3, 5);
  type({ format: 'rgb16', size: '16x16' });
  expect('a format that the loader widens', pixel(0, 3, 5), plain);
  type({ format: 'bc7_srbg', size: '4x4' });
  expect('a typing error', seen('error'), /did you mean bc7_srgb\?/);
  type({ format: 'rgba8', size: '8x8', levels: '5' });
  expect('a bad description', seen('error'), 'GL_INVALID_OPERATION: levels is 5, but 8x8 has at most 4');
  type({ format: 'rgba32f', size: '2000000x2000000', levels: '1' });
  expect('a texture past every limit', [seen('bytes').split(' ')[0], seen('pictures')], ['64000000000000', '']);
}

(texstore ? Promise.resolve() : shown()).then(async () => {
  expect('the first picture', canvases().length, 9);
  await testFiles();
  await testBadFiles();
  testDescriptions();
  console.log(failures === 0 ? 'The page passes.' : `${failures} failed.`);
  finish(failures === 0 ? 0 : 1);
});
