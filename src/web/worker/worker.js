// The program runs in a worker, so that long work leaves the page alive and can be cancelled.
import { Program } from './program.js';

/** @type {Promise<Program> | undefined} */
let started;

/** @param {FromWorker} message */
const tell = (message) => postMessage(message);

/** @param {MessageEvent<ToWorker>} event */
onmessage = async ({ data }) => {
  try {
    if (data.load)
      started = Program.start(data.load, tell);
    const program = await started;
    if (!program)
      return;
    program.putFiles(data.files);
    const json = program.answer(data.query);
    tell({ kind: 'frame', json, files: program.changedFiles() });
  } catch (error) {
    tell({ kind: 'failure', text: String(error) });
  }
};
