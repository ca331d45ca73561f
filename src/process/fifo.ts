import { execFileSync, spawn } from 'node:child_process';
import { closeSync, constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { scratchPath } from './scratch.js';

/** Making a FIFO costs a process, so those that everyone has closed are used again. */
const idle: string[] = [];

/**
 * A real pipe for a command's output. Node's own "pipes" are sockets, on which `> /dev/stderr` fails, and
 * two of them lose the order between the streams.
 */
export interface Fifo {
  writeEnd: number;
  /** Starts reading. The child must have its copy of the write end by then. */
  read(): Socket;
  release(): void;
}

/** Undefined where there are no FIFOs. */
export function openFifo(platform: NodeJS.Platform): Fifo | undefined {
  if (platform === 'win32') return undefined;
  const used = idle.pop();
  try {
    const path = used ?? scratchPath();
    if (!used) execFileSync('mkfifo', [path], { stdio: 'ignore', env: { PATH: `${process.env.PATH}:/usr/bin:/bin` } });
    return open(path);
  } catch {
    return used ? openFifo(platform) : undefined;
  }
}

function open(path: string): Fifo {
  const readEnd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writeEnd = openSync(path, constants.O_WRONLY);
  let socket: Socket | undefined;
  return {
    writeEnd,
    read() {
      closeSync(writeEnd);
      socket = new Socket({ fd: readEnd, readable: true, writable: false });
      return socket;
    },
    release() {
      if (!socket) for (const end of [readEnd, writeEnd]) closeSync(end);
      else if (socket.readableEnded) idle.push(path);
      else if (!socket.destroyed) {
        // A background child still holds the pipe. With no reader, its next write would kill it.
        spawn('cat', { stdio: [readEnd, 'ignore', 'ignore'], detached: true, cwd: '/' })
          .on('error', () => {})
          .unref();
      }
      socket?.destroy();
    },
  };
}
