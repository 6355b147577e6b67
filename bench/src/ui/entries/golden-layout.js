export { GoldenLayout } from 'golden-layout';
