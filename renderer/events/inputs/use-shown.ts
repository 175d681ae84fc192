import { useState } from 'react';

/**
 * Which optional parts of a form are shown: those that hold something, and those that were asked for. One that is
 * emptied by typing stays, so that its input does not vanish under the cursor.
 */
export function useShown<Part extends string>(
  filled: readonly Part[],
): readonly [(part: Part) => boolean, (part: Part, isShown: boolean) => void] {
  const [shown, setShown] = useState(filled);
  const fresh = filled.filter((part) => !shown.includes(part));
  if (fresh.length > 0) setShown([...shown, ...fresh]);
  return [
    (part) => shown.includes(part),
    (part, isShown) => setShown([...shown.filter((other) => other !== part), ...(isShown ? [part] : [])]),
  ];
}
