export { createDockview } from 'dockview-core';
