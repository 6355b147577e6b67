<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { Checkbox, Field, Input, Select, Switch, Textarea } from '@duckboard/ui/field';

  const roles = [
    { value: 'viewer', label: 'Viewer' },
    { value: 'editor', label: 'Editor' },
  ];
  let email = $state('sam');
  let role = $state('viewer');
  let sendsEmail = $state(true);

  const error = $derived(email.includes('@') ? null : 'An address needs an @.');
</script>

<div class="grid max-w-72 gap-4">
  <Field label="Address" {error}><Input type="email" bind:value={email} /></Field>
  <Field label="Role" hint="You can change this later."><Select options={roles} bind:value={role} /></Field>
  <Field label="Message"><Textarea placeholder="Optional" /></Field>
  <Checkbox label="Send an email" bind:checked={sendsEmail} />
  <Switch label="Require two-step sign-in" />
  <Button variant="primary" disabled={!!error}>{sendsEmail ? 'Invite' : 'Add'} as {role}</Button>
</div>
