// Spanish, machine-translated. As a `Dictionary`, it does not compile while a word is missing.

import type { Dictionary } from '../../components/shared/language.js';
import { belady } from './belady.js';
import { amat, faultCurve, workingSet } from './charts.js';
import { clock } from './clock.js';
import { common } from './common.js';
import { machine } from './machine.js';
import { mmu } from './mmu.js';
import { pageWalk } from './page-walk.js';
import { paging, workloads } from './paging.js';
import { practice } from './practice.js';
import { reasons } from './reasons.js';
import { replacement } from './replacement.js';
import { thrashChart } from './thrash-chart.js';
import { tlb } from './tlb.js';
import { traceLab } from './trace-lab.js';

export const spanish: Dictionary = {
  common,
  paging,
  reasons,
  workloads,
  clock,
  replacement,
  faultCurve,
  belady,
  traceLab,
  thrashChart,
  workingSet,
  amat,
  mmu,
  pageWalk,
  tlb,
  machine,
  practice,
};
