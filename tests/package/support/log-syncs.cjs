/** @file Loaded before the receiver. Appends the inode of each file or folder that has been synced to $SYNC_LOG. */
const { appendFileSync } = require("node:fs");
const { open } = require("node:fs/promises");

open(__filename).then((probe) => {
  const handles = Object.getPrototypeOf(probe);
  const { sync } = handles;
  handles.sync = async function () {
    await sync.call(this);
    appendFileSync(process.env.SYNC_LOG, `${(await this.stat()).ino}\n`);
  };
  return probe.close();
});
