// What `nest build` does with the Swagger plugin: check the project, then emit it through the transformer.
import { createRequire } from 'node:module';
import { before } from '@nestjs/swagger/plugin';

const ts = createRequire(import.meta.url)('typescript');
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const program = ts.createProgram(fileNames, options);
program.emit(undefined, undefined, undefined, false, { before: [before({ esmCompatible: true }, program)] });
process.exitCode = ts.getPreEmitDiagnostics(program).length > 0 ? 1 : 0;
