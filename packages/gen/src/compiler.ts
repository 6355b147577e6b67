// An `import` would make Node scan the compiler's 9 MB for export names before running it.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require('typescript');

export default ts;
