// Old Nodes must be able to run this, so it is CommonJS and uses no newer syntax.
// eslint-disable-next-line @typescript-eslint/no-require-imports
var supported = require('../package.json').engines.node;

var running = process.versions.node.split('.').map(Number);

/** A range is `^20.19`, which stays within the major version, or `>=24`. */
function isRunning(range) {
  var least = range
    .replace(/[^\d.]/g, '')
    .split('.')
    .map(Number);
  if (running[0] === least[0]) return running[1] >= (least[1] || 0);
  return running[0] > least[0] && range.indexOf('>=') === 0;
}

function inWords(range) {
  return range.replace(/^\^(.*)/, '$1+').replace(/^>=(.*)/, 'or $1 and later');
}

var ranges = supported.split(' || ');
if (!ranges.some(isRunning)) {
  var wanted = ranges.map(inWords).join(', ');
  var advice = 'Switch to Node ' + wanted + ', and run this again.';
  console.error('Node ' + process.versions.node + ' is not supported. ' + advice);
  process.exit(1);
}
