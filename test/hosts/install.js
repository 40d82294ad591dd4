// Installs the hosts, and among them the packed package.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack, run } from '../support/pack.js';

const QUIETLY = ['--ignore-scripts', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];

export function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'vm-hosts-'));
  run('test/hosts', 'node', '../../scripts/install.js');
  rmSync('test/hosts/node_modules/vm-elements', { recursive: true, force: true });
  run('test/hosts', 'npm', 'install', '--no-save', ...QUIETLY, pack(folder));
  rmSync(folder, { recursive: true });
}
