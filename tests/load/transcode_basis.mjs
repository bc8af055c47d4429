// Serves basis_test.cpp with the Basis Universal transcoder that three.js ships. Each line of input is one slice, as
// JSON. The answer is a byte that says whether it worked, and then the blocks or texels.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';

const folder = `${process.argv[2]}/node_modules/three/examples/jsm/libs/basis`;
// It is a classic script in a package of modules, so it can be neither imported nor required.
const script = readFileSync(`${folder}/basis_transcoder.js`, 'utf8');
const start = new Function('require', '__dirname', `${script}; return BASIS;`)(createRequire(import.meta.url), folder);
const basis = await start({ wasmBinary: readFileSync(`${folder}/basis_transcoder.wasm`) });
basis.initializeBasis();

// Its transcoder_texture_format.
const formats = { etc1_rgb8: 0, etc2_rgb8: 0, etc2_rgba8: 1, bc1_rgb: 2, bc3: 3, bc4: 4, bc5: 5, bc7: 6, astc_4x4: 10,
                  rgba8: 13, srgb8_alpha8: 13, eac_r11: 20, eac_rg11: 21 };
const bytes = (hex) => new Uint8Array(Buffer.from(hex, 'hex'));

function transcode(job, out) {
  const format = formats[job.to.replace(/_srgb$/, '')];
  const [across, down] = [Math.ceil(job.width / 4), Math.ceil(job.height / 4)];
  const room = format === formats.rgba8 ? job.width * job.height : across * down;
  const common = [format, out, room, bytes(job.source), across, down, job.width, job.height, job.level, ...job.color];
  if (!job.etc1s) return basis.transcodeUASTCImage(...common, 0, job.uses_alpha, false, 0, 0, -1, -1);
  const transcoder = new basis.LowLevelETC1SImageTranscoder();
  const done = transcoder.decodePalettes(job.endpoint_count, bytes(job.endpoints), job.selector_count, bytes(job.selectors)) &&
               transcoder.decodeTables(bytes(job.tables)) &&
               transcoder.transcodeImage(...common, ...job.alpha, 0, job.uses_alpha, false, 0, 0);
  transcoder.delete();
  return done;
}

for await (const line of createInterface({ input: process.stdin })) {
  const job = JSON.parse(line);
  const out = new Uint8Array(job.size);
  process.stdout.write(Buffer.concat([Buffer.of(transcode(job, out) ? 1 : 0), out]));
}
