import './old-node.js';
import { runAction } from './github/action.js';
import { StepLog } from './github/step-log.js';
import { runAsProcess } from './pipeline/lifetime.js';

const log = new StepLog();
runAsProcess(log, (signal) => runAction(log, signal));
