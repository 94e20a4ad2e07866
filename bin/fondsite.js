#!/usr/bin/env node
import { start } from '../lib/cli/start.js';

await start(process.argv.slice(2));
