import { useEffect, useState } from 'react';

/** The worker's answer to the latest question. The one before stays until it comes, so that nothing flashes. */
export function useAnswer<Source, Question, Answer>(
  ask: (source: Source, question: Question) => Promise<Answer>,
  source: Source,
  question: Question,
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    const overtaken = new AbortController();
    void ask(source, question).then((given) => overtaken.signal.aborted || setAnswer(given));
    return () => overtaken.abort();
  }, [ask, source, question]);
  return answer;
}
