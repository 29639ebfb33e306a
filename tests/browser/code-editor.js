// The editor of the reader's own learner, as a test drives it.

import assert from 'node:assert/strict';
import { eventually } from './harness.js';

export const codeOf = (demo) => demo.call((element) => element.save().view.code);
export const yours = async (demo) => (await demo.snapshot()).agents.yours;
export const logs = (demo, text) => demo.find('.console').getByText(text).waitFor();
export const raced = (demo) => eventually(async () => assert.ok(await yours(demo)));

export async function openEditor(demo) {
  await demo.section('Your own learner');
  await demo.find('.cm-content').waitFor();
}

export async function write(demo, code) {
  await demo.find('.cm-content').press('ControlOrMeta+a');
  await demo.find('.cm-content').evaluate((box, code) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', code);
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, code);
  assert.equal(await codeOf(demo), code);
}

export async function run(demo, code) {
  await write(demo, code);
  await demo.button('Run').click();
}
