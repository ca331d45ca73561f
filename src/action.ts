import './old-node.js';
import { runAction } from './github/action.js';
import { StepLog } from './github/step-log.js';
import { live } from './pipeline/lifetime.js';

const log = new StepLog();
live(log, (signal) => runAction(log, signal));
