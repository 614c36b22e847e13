// Loaded into every Node process through ERRANT_IMPORT. It notes the process's id, and ends the process in mid-task:
// once a file "kill-once" or "crash-always" names a column, right after some results with that column have been sent.
import { Buffer } from "node:buffer";
import { appendFileSync, existsSync, readFileSync, renameSync, writeSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";

const path = (name) => join(process.env.TRIPWIRE_FOLDER, name);
appendFileSync(path("pids"), `${process.pid}\n`);

function trips(name, chunk) {
  try {
    return (
      existsSync(path(name)) &&
      Buffer.from(chunk)
        .subarray(0, 8192)
        .includes(readFileSync(path(name)))
    );
  } catch {
    return false;
  }
}

function killOnce() {
  try {
    renameSync(path("kill-once"), path(`killed-${process.pid}`));
  } catch {
    // Another process was first.
    return;
  }
  process.kill(process.pid, "SIGKILL");
}

function crash() {
  writeSync(2, "The tripwire's last words\n");
  process.exit(7);
}

const { write } = Socket.prototype;
Socket.prototype.write = function (chunk, done) {
  // Only a message's body is written with a callback.
  if (typeof done !== "function") return write.call(this, chunk, done);
  const end = trips("kill-once", chunk) ? killOnce : trips("crash-always", chunk) ? crash : undefined;
  return write.call(this, chunk, (error) => {
    end?.();
    done(error);
  });
};
