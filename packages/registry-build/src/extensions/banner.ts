import type { Extension } from '../extension.js';

/** Prints the registry's name. The default is `branding.name`. */
export function bannerExtension({ name }: { name?: string } = {}): Extension {
  return {
    name: 'banner',
    stage: 'beforeBuild',
    run(api) {
      const title = name ?? api.config.branding.name;
      api.log(`${title}\n${'─'.repeat(title.length)}`);
    },
  };
}
