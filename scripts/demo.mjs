import { prepare } from './prepare.mjs';

await prepare('--filter=@duckboard/api...', '--filter=@duckboard/web...');

const { startDemo } = await import('./demo/start-demo.mjs');
const { instance, accounts, password } = await startDemo();

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void instance.stop());

console.log(`\nThe demo is ready at ${instance.url}\n`);
for (const { role, email } of accounts) console.log(`  ${role.padEnd(10)}${email}`);
console.log(`\n  password  ${password}\n\nCtrl-C stops it and deletes its data.`);
