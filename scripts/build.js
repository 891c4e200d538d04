import { build, install } from './tasks.js';

install();
build();
