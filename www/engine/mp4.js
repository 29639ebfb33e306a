// H.264 in MP4, which slide programs play, through the browser's own encoder. It is a download of its own.

import { BufferTarget, CanvasSource, Mp4OutputFormat, Output, canEncodeVideo } from 'mediabunny';

const SETTINGS = /** @type {const} */ ({ codec: 'avc', bitrate: 6e6 });

/** @param {HTMLCanvasElement} canvas */
export function canEncode({ width, height }) {
  return canEncodeVideo(SETTINGS.codec, { width, height, bitrate: SETTINGS.bitrate });
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {AsyncIterable<unknown>} frames Yields each time that the canvas holds the next frame.
 * @param {number} frameRate
 */
export async function encode(canvas, frames, frameRate) {
  const source = new CanvasSource(canvas, SETTINGS);
  // With its index at the front, it plays before it has all been read.
  const output = new Output({ format: new Mp4OutputFormat({ fastStart: 'in-memory' }), target: new BufferTarget() });
  output.addVideoTrack(source, { frameRate });
  await output.start();
  try {
    const painting = frames[Symbol.asyncIterator]();
    for (let frame = 0; !(await painting.next()).done; frame++) await source.add(frame / frameRate, 1 / frameRate);
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  return new Blob([/** @type {ArrayBuffer} */ (output.target.buffer)], { type: 'video/mp4' });
}
