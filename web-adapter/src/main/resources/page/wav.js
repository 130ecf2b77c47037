// Browsers record in formats that the server would need ffmpeg for, but each can decode its own.

const RATE = 16_000;
const SAMPLE_BYTES = 2;
const HEADER_BYTES = 44;
const FORMAT_BYTES = 16;
const PCM = 1;
const CHANNELS = 1;
const LOUDEST = 0x7fff;

/** Turns a recording into 16-bit mono WAV at the rate that Whisper takes. @param {Blob} recording */
export async function toWav(recording) {
  const sound = await new OfflineAudioContext(CHANNELS, 1, RATE).decodeAudioData(await recording.arrayBuffer());
  const samples = sound.getChannelData(0);
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + samples.length * SAMPLE_BYTES));
  let at = 0;
  const text = (/** @type {string} */ letters) =>
    [...letters].forEach((each) => view.setUint8(at++, each.charCodeAt(0)));
  const short = (/** @type {number} */ value) => {
    view.setInt16(at, value, true);
    at += 2;
  };
  const long = (/** @type {number} */ value) => {
    view.setUint32(at, value, true);
    at += 4;
  };

  text("RIFF");
  long(view.byteLength - 8);
  text("WAVEfmt ");
  long(FORMAT_BYTES);
  short(PCM);
  short(CHANNELS);
  long(RATE);
  long(RATE * SAMPLE_BYTES);
  short(SAMPLE_BYTES);
  short(SAMPLE_BYTES * 8);
  text("data");
  long(samples.length * SAMPLE_BYTES);
  samples.forEach((sample) => short(Math.max(-1, Math.min(1, sample)) * LOUDEST));
  return new Blob([view], { type: "audio/wav" });
}
