import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { basename, delimiter, dirname, join } from 'node:path';
import { inject, vi } from 'vitest';
import { root } from '../../src/workspace.js';

type Environment = Record<string, string | undefined>;

export interface HostOptions {
  /** The Treestate packages to install, such as `['core', 'react']`. */
  readonly packages: readonly string[];
  /** Exact versions to install in place of, or beside, those in the host's `package.json`. */
  readonly versions?: Readonly<Record<string, string>>;
  /** The name of the copy, where one host is installed in several ways. */
  readonly as?: string;
  readonly env?: Environment;
}

export interface Server {
  readonly url: string;
  /** All that the server has printed so far. */
  readonly output: { stdout: string; stderr: string };
  stop(): Promise<void>;
}

/** Copies a folder of `hosts/` out of the checkout, and installs it with npm from the tarballs. */
export async function installHost(name: string, options: HostOptions): Promise<Host> {
  const host = new Host(join(inject('scratch'), options.as ?? name), options.env);
  cpSync(join(root, 'hosts', name), host.folder, { recursive: true });

  const manifest = JSON.parse(host.read('package.json'));
  for (const [dependency, version] of Object.entries(options.versions ?? {})) {
    const field = manifest.dependencies?.[dependency] ? 'dependencies' : 'devDependencies';
    manifest[field] = { ...manifest[field], [dependency]: version };
  }
  const wanted = { ...manifest.dependencies, ...manifest.devDependencies };
  for (const [dependency, version] of Object.entries<string>(wanted)) {
    if (!/^(npm:.+@)?\d+\.\d+\.\d+$/.test(version)) {
      throw new Error(`hosts/${name} wants ${dependency} ${version}. Give an exact version.`);
    }
  }
  host.write('package.json', JSON.stringify(manifest, null, 2));

  // In a folder that was kept, npm would take these for the new tarballs, which have the same version.
  for (const stale of ['node_modules/@treestate', 'package-lock.json']) {
    rmSync(join(host.folder, stale), { recursive: true, force: true });
  }
  const tarballs = inject('tarballs').filter((path) =>
    options.packages.some((each) => basename(path).startsWith(`treestate-${each}-`)),
  );
  await host.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs);
  return host;
}

/** An installed project. Its commands see its own `node_modules`, and nothing of the test runner. */
export class Host {
  readonly folder: string;
  readonly #env: Environment;

  constructor(folder: string, env: Environment = {}) {
    const inherited = Object.entries(process.env).filter(
      ([name]) =>
        !/^(VITEST.*|NODE_(ENV|PATH)|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_TTY)$/.test(name),
    );
    const outside = process.env.PATH!.split(delimiter).filter((each) => !each.startsWith(root));
    this.folder = folder;
    this.#env = {
      ...Object.fromEntries(inherited),
      PATH: [join(folder, 'node_modules/.bin'), ...outside].join(delimiter),
      NO_COLOR: '1',
      NEXT_TELEMETRY_DISABLED: '1',
      NUXT_TELEMETRY_DISABLED: '1',
      DO_NOT_TRACK: '1',
      ...env,
    };
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }

  /** Resolves with what a command printed, and rejects with it if the command fails or hangs. */
  run(command: string, ...args: string[]): Promise<{ stdout: string; stderr: string }> {
    const options = { cwd: this.folder, env: this.#env, timeout: 280_000, maxBuffer: 2 ** 26 };
    return new Promise((resolve, reject) => {
      execFile(command, args, options, (error, stdout, stderr) => {
        if (error) reject(new Error(`${error.message}\n${stdout}`));
        else resolve({ stdout: stdout.trim(), stderr: stderr.trim() });
      });
    });
  }

  /** Starts a server with a free port in `PORT`, and resolves once it answers. */
  async serve(command: string, ...args: string[]): Promise<Server> {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const env = { ...this.#env, PORT: `${port}`, HOST: '127.0.0.1', HOSTNAME: '127.0.0.1' };
    // In a group of its own, so that the processes which it starts end with it.
    const child = spawn(command, args, { cwd: this.folder, env, detached: true });
    await once(child, 'spawn');
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', (text) => (output.stdout += text));
    child.stderr.on('data', (text) => (output.stderr += text));

    let isRunning = true;
    const closed = once(child, 'close').then(() => void (isRunning = false));
    const stop = (): Promise<void> => {
      if (isRunning) process.kill(-child.pid!, 'SIGKILL');
      return closed;
    };
    const answers = (): Promise<boolean> => fetch(url).then(Boolean, () => false);
    try {
      await vi.waitUntil(async () => !isRunning || answers(), { timeout: 120_000, interval: 200 });
      if (!isRunning) throw new Error('It ended.');
    } catch (cause) {
      await stop();
      throw new Error(`${command} did not answer.\n${output.stdout}${output.stderr}`, { cause });
    }
    return { url, output, stop };
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
