export const WELCOME = {
  name: 'Welcome',
  content: `# Welcome to Duckboard

This is a Markdown document. Change it as you like: it saves itself, and keeps a history.

## Find your way

- Press **Ctrl+K** (**Cmd+K** on a Mac) to open any item or run any command.
- Right-click in the explorer to add, rename, tag or share. Drop files on it to upload them.
- Drag a tab to the edge of a panel to work side by side.

## Make it yours

- [ ] Write a first document
- [ ] Invite your team
- [ ] Turn on two-factor authentication

Every change is recorded in the workspace's audit log.
`,
};
