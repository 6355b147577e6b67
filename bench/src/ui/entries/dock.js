export * from '@duckboard/ui/dock';
