import { isProblem, isTemporary } from '@duckboard/client';
import type { HandleClientError } from '@sveltejs/kit';
import { describeError } from '$lib/platform/errors';

export const handleError: HandleClientError = ({ error, status }) => {
  if (status !== 404 && !isProblem(error) && !isTemporary(error)) console.error(error);
  return { message: describeError(error) };
};
