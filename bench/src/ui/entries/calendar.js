export * from '@duckboard/calendar';
