import { Observable, from } from 'rxjs';

/** Feeds an `@Sse` route from a generator, which is told when the client has left. */
export function eventStream<Message>(
  produce: (left: AbortSignal) => AsyncIterable<Message>,
): Observable<Message> {
  return new Observable((subscriber) => {
    const left = new AbortController();
    from(produce(left.signal)).subscribe(subscriber);
    return () => left.abort();
  });
}
