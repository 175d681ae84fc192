import { useEffect, useState } from 'react';

/** The worker's answer to the latest question. The one before stays until it comes, so that nothing flashes. */
export function useAnswer<Answer>(ask: () => Promise<Answer>): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    const overtaken = new AbortController();
    void ask().then((given) => overtaken.signal.aborted || setAnswer(given));
    return () => overtaken.abort();
  }, [ask]);
  return answer;
}
